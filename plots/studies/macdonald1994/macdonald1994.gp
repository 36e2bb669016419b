# Written by synsem. To draw it again, in this folder: gnuplot macdonald1994.gp
# For another format: gnuplot -e "format = 'pdf'" macdonald1994.gp
if (!exists("format")) { format = "svg" }
name = "macdonald1994"
data = "./".name.".csv"
width = 410; height = 786
face = "Arial"
large = face." Bold,14"; bold = face." Bold,12"; plain = face.",12"; small = face.",12"
set encoding utf8
if (format eq "svg") {
    set terminal svg size width, height noenhanced font small background "white" round
    dot = 1
}
if (format eq "png") {
    set terminal pngcairo size 3.125 * width, 3.125 * height noenhanced font small \
        fontscale 2.344 linewidth 3.125 dashlength 2 round
    dot = 3.8
}
if (format eq "pdf") {
    set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font small \
        fontscale 0.5625 linewidth 1.5 dashlength 2 round
    dot = 1
}
set output "./".name.".".format

# Places are given in pixels from the top left.
X(pixels) = 1.0 * pixels / width; Y(pixels) = 1 - 1.0 * pixels / height
# The x of a row of the data, if it belongs to panel p and series s.
x(p, s) = column("panel") == p && column("series") == s ? column("x") : NaN
set datafile separator comma
set minussign
unset key
unset colorbox
ink = "#1a1a1a"; muted = "#595959"; rule = "#bdbdbd"
set border 3 back linecolor rgb muted linewidth 0.8
set tics out nomirror scale 0.5 font small textcolor rgb ink
set errorbars 0
set ytics offset 0.4, 0
set xtics offset 0, 0.25
set style line 1 linecolor rgb "#dcebf5" linewidth 1 dashtype solid pointtype 0 pointsize 0.8 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot
set style line 3 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.96 * dot
set style line 4 linecolor rgb "#cc79a7" linewidth 1.6 dashtype solid pointtype 11 pointsize 0.96 * dot
set style line 5 linecolor rgb "#808080" linewidth 1.6 dashtype (4, 4) pointtype 6 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "Thematic fit and post-verbal cues in reduced" at screen X(10), Y(19) font large textcolor rgb ink
set label "relative clauses" at screen X(10), Y(37) font large textcolor rgb ink
set label "MacDonald (1994), Experiment 2; self-paced; predictions on" at screen X(10), Y(53.5) font plain textcolor rgb muted
set label "stand-in sentences" at screen X(10), Y(68.5) font plain textcolor rgb muted
set label "Predicted difference (1 = the predictor's largest)" at screen X(241), Y(770.5) center font plain textcolor rgb ink
set object rectangle from screen X(14), Y(86) to screen X(34), Y(98) noclip fillcolor rgb "#dcebf5" fillstyle solid noborder
set label "observed direction" at screen X(40), Y(92) font plain textcolor rgb ink
set label "" at screen X(180), Y(92) point linestyle 2
set label "right" at screen X(197), Y(92) font plain textcolor rgb ink
set label "" at screen X(255), Y(92) point linestyle 3
set label "wrong" at screen X(272), Y(92) font plain textcolor rgb ink

# Panel 0
set label "main verb: good patient, early cue easier than" at screen X(241), Y(115.5) center font bold textcolor rgb ink
set label "good patient, late cue" at screen X(241), Y(130.5) center font bold textcolor rgb ink
set lmargin at screen X(92); set rmargin at screen X(390)
set tmargin at screen Y(142); set bmargin at screen Y(222)
set xrange [-1.0493:1.0493]; set xtics -1, 0.5, 1.25 format ""
set yrange [3.5:-0.5]; set ytics ("synsem" 0, "reader" 1, "gpt2" 2, "syntax-only" 3)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(0, 0) * 0):"y":(0):(column("x") > 0 ? 1.0493 : -1.0493):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(0, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#0072b2" linewidth 1.6, \
    data using (x(0, 1) + 0):"y" with points linestyle 2, \
    data using (x(0, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#d55e00" linewidth 1.6, \
    data using (x(0, 2) + 0):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 1
set label "main verb: good patient, early cue easier than" at screen X(241), Y(243.5) center font bold textcolor rgb ink
set label "poor patient, early cue" at screen X(241), Y(258.5) center font bold textcolor rgb ink
set lmargin at screen X(92); set rmargin at screen X(390)
set tmargin at screen Y(270); set bmargin at screen Y(350)
set xrange [-1.0493:1.0493]; set xtics -1, 0.5, 1.25 format ""
set yrange [3.5:-0.5]; set ytics ("synsem" 0, "reader" 1, "gpt2" 2, "syntax-only" 3)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(1, 0) * 0):"y":(0):(column("x") > 0 ? 1.0493 : -1.0493):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(1, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#0072b2" linewidth 1.6, \
    data using (x(1, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "main verb: good patient, early cue easier than" at screen X(241), Y(371.5) center font bold textcolor rgb ink
set label "poor patient, late cue" at screen X(241), Y(386.5) center font bold textcolor rgb ink
set lmargin at screen X(92); set rmargin at screen X(390)
set tmargin at screen Y(398); set bmargin at screen Y(478)
set xrange [-1.0493:1.0493]; set xtics -1, 0.5, 1.25 format ""
set yrange [3.5:-0.5]; set ytics ("synsem" 0, "reader" 1, "gpt2" 2, "syntax-only" 3)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(2, 0) * 0):"y":(0):(column("x") > 0 ? 1.0493 : -1.0493):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(2, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#0072b2" linewidth 1.6, \
    data using (x(2, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "main verb: good patient, late cue easier than" at screen X(241), Y(499.5) center font bold textcolor rgb ink
set label "poor patient, late cue" at screen X(241), Y(514.5) center font bold textcolor rgb ink
set lmargin at screen X(92); set rmargin at screen X(390)
set tmargin at screen Y(526); set bmargin at screen Y(606)
set xrange [-1.0493:1.0493]; set xtics -1, 0.5, 1.25 format ""
set yrange [3.5:-0.5]; set ytics ("synsem" 0, "reader" 1, "gpt2" 2, "syntax-only" 3)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(3, 0) * 0):"y":(0):(column("x") > 0 ? 1.0493 : -1.0493):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(3, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#0072b2" linewidth 1.6, \
    data using (x(3, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 4
set label "main verb: poor patient, early cue easier than" at screen X(241), Y(627.5) center font bold textcolor rgb ink
set label "poor patient, late cue" at screen X(241), Y(642.5) center font bold textcolor rgb ink
set lmargin at screen X(92); set rmargin at screen X(390)
set tmargin at screen Y(654); set bmargin at screen Y(734)
set xrange [-1.0493:1.0493]; set xtics -1, 0.5, 1.25 format "%h"
set yrange [3.5:-0.5]; set ytics ("synsem" 0, "reader" 1, "gpt2" 2, "syntax-only" 3)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(4, 0) * 0):"y":(0):(column("x") > 0 ? 1.0493 : -1.0493):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(4, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#0072b2" linewidth 1.6, \
    data using (x(4, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
