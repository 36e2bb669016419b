# Written by synsem. To draw it again, in this folder: gnuplot trueswell1994_e2.gp
# For another format: gnuplot -e "format = 'pdf'" trueswell1994_e2.gp
if (!exists("format")) { format = "svg" }
name = "trueswell1994_e2"
data = "./".name.".csv"
width = 410; height = 327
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
set style line 1 linecolor rgb "#1a1a1a" linewidth 2.6 dashtype solid pointtype 7 pointsize 0.8 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot
set style line 3 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.96 * dot
set style line 4 linecolor rgb "#009e73" linewidth 1.6 dashtype solid pointtype 13 pointsize 0.96 * dot
set style line 5 linecolor rgb "#808080" linewidth 1.6 dashtype (4, 4) pointtype 6 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "Animacy in reduced relative clauses" at screen X(10), Y(19) font large textcolor rgb ink
set label "Trueswell et al. (1994), Experiment 2; eye-tracking;" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "predictions on stand-in sentences; first plus second" at screen X(10), Y(50.5) font plain textcolor rgb muted
set label "Region" at screen X(225), Y(311.5) center font plain textcolor rgb ink
set label "Share of difficulty" at screen X(17.5), Y(192) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(74) to screen X(36), Y(74) nohead linestyle 1
set label "" at screen X(23), Y(74) point linestyle 1
set label "observed" at screen X(40), Y(74) font plain textcolor rgb ink
set arrow from screen X(112), Y(74) to screen X(138), Y(74) nohead linestyle 2
set label "" at screen X(125), Y(74) point linestyle 2
set label "synsem" at screen X(142), Y(74) font plain textcolor rgb ink
set arrow from screen X(207), Y(74) to screen X(233), Y(74) nohead linestyle 3
set label "" at screen X(220), Y(74) point linestyle 3
set label "reader" at screen X(237), Y(74) font plain textcolor rgb ink
set arrow from screen X(292), Y(74) to screen X(318), Y(74) nohead linestyle 4
set label "" at screen X(305), Y(74) point linestyle 4
set label "gpt2" at screen X(322), Y(74) font plain textcolor rgb ink
set arrow from screen X(10), Y(92) to screen X(36), Y(92) nohead linestyle 5
set label "" at screen X(23), Y(92) point linestyle 5
set label "syntax-only (baseline)" at screen X(40), Y(92) font plain textcolor rgb ink

# Panel 0
set label "animate subject" at screen X(139.5), Y(115.5) center font bold textcolor rgb ink
set lmargin at screen X(61); set rmargin at screen X(218)
set tmargin at screen Y(127); set bmargin at screen Y(257)
set xrange [-0.5:2.5]; set xtics ("verb" 0, "by-\nphrase" 1, "main\nverb" 2)
set yrange [-0.060345:1.0603]; set ytics 0, 0.2, 1.1 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 0) + -0.13376):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + -0.066879):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.9, \
    data using (x(0, 1) + -0.066879):"y" with linespoints linestyle 2, \
    data using (x(0, 2) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#d55e00" linewidth 0.9, \
    data using (x(0, 2) + 0):"y" with linespoints linestyle 3, \
    data using (x(0, 3) + 0.066879):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#009e73" linewidth 0.9, \
    data using (x(0, 3) + 0.066879):"y" with linespoints linestyle 4, \
    data using (x(0, 4) + 0.13376):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#808080" linewidth 0.9, \
    data using (x(0, 4) + 0.13376):"y" with linespoints linestyle 5
unset label; unset arrow; unset object

# Panel 1
set label "inanimate subject" at screen X(310.5), Y(115.5) center font bold textcolor rgb ink
set lmargin at screen X(232); set rmargin at screen X(389)
set tmargin at screen Y(127); set bmargin at screen Y(257)
set xrange [-0.5:2.5]; set xtics ("verb" 0, "by-\nphrase" 1, "main\nverb" 2)
set yrange [-0.060345:1.0603]; set ytics 0, 0.2, 1.1 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 0) + -0.13376):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + -0.066879):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.9, \
    data using (x(1, 1) + -0.066879):"y" with linespoints linestyle 2, \
    data using (x(1, 2) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#d55e00" linewidth 0.9, \
    data using (x(1, 2) + 0):"y" with linespoints linestyle 3, \
    data using (x(1, 3) + 0.066879):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#009e73" linewidth 0.9, \
    data using (x(1, 3) + 0.066879):"y" with linespoints linestyle 4, \
    data using (x(1, 4) + 0.13376):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#808080" linewidth 0.9, \
    data using (x(1, 4) + 0.13376):"y" with linespoints linestyle 5
unset label; unset arrow; unset object

unset multiplot
unset output
