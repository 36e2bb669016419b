# Written by synsem. To draw it again, in this folder: gnuplot syntaxgym_npz_ambig.gp
# For another format: gnuplot -e "format = 'pdf'" syntaxgym_npz_ambig.gp
if (!exists("format")) { format = "svg" }
name = "syntaxgym_npz_ambig"
data = "./".name.".csv"
width = 760; height = 532
face = "Arial"
large = face." Bold,14"; bold = face." Bold,12"; plain = face.",12"; small = face.",11"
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

set multiplot

# Titles and legend
set label "SyntaxGym: NP/Z, by the verb's transitivity" at screen X(10), Y(19) font large textcolor rgb ink
set label "Hu et al. (2020)" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Cost in the region “verb”, in each theory's units" at screen X(434), Y(516) center font plain textcolor rgb ink

# Panel 0
set label "synsem" at screen X(223), Y(64.5) center font bold textcolor rgb ink
set lmargin at screen X(128); set rmargin at screen X(318)
set tmargin at screen Y(76); set bmargin at screen Y(172)
set xrange [-0.028172:0.73651]; set xtics 0, 0.2, 0.7 format "%h"
set yrange [3.5:-0.5]; set ytics ("ambig comma" 0, "ambig nocomma" 1, "unambig comma" 2, "unambig nocomma" 3)
plot NaN, \
    data using (x(0, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "synsem-plus" at screen X(434), Y(64.5) center font bold textcolor rgb ink
set lmargin at screen X(339); set rmargin at screen X(529)
set tmargin at screen Y(76); set bmargin at screen Y(172)
set xrange [-0.03885:1.0156]; set xtics 0, 0.5, 1.25 format "%h"
set yrange [3.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3)
plot NaN, \
    data using (x(1, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "syntax-only" at screen X(645), Y(64.5) center font bold textcolor rgb ink
set lmargin at screen X(550); set rmargin at screen X(740)
set tmargin at screen Y(76); set bmargin at screen Y(172)
set xrange [-0.036458:0.95312]; set xtics 0, 0.5, 0.75 format "%h"
set yrange [3.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3)
plot NaN, \
    data using (x(2, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "surprisal" at screen X(223), Y(219) center font bold textcolor rgb ink
set lmargin at screen X(128); set rmargin at screen X(318)
set tmargin at screen Y(230.5); set bmargin at screen Y(326.5)
set xrange [-0.60788:15.892]; set xtics 0, 5, 17.5 format "%h"
set yrange [3.5:-0.5]; set ytics ("ambig comma" 0, "ambig nocomma" 1, "unambig comma" 2, "unambig nocomma" 3)
plot NaN, \
    data using (x(3, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 4
set label "jurafsky" at screen X(434), Y(219) center font bold textcolor rgb ink
set lmargin at screen X(339); set rmargin at screen X(529)
set tmargin at screen Y(230.5); set bmargin at screen Y(326.5)
set xrange [-0.0116:0.30327]; set xtics 0, 0.1, 0.35 format "%h"
set yrange [3.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3)
plot NaN, \
    data using (x(4, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 5
set label "race" at screen X(645), Y(219) center font bold textcolor rgb ink
set lmargin at screen X(550); set rmargin at screen X(740)
set tmargin at screen Y(230.5); set bmargin at screen Y(326.5)
set xrange [-0.45739:11.957]; set xtics 0, 5, 12.5 format "%h"
set yrange [3.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3)
plot NaN, \
    data using (x(5, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 6
set label "licensing" at screen X(223), Y(373.5) center font bold textcolor rgb ink
set lmargin at screen X(128); set rmargin at screen X(318)
set tmargin at screen Y(385); set bmargin at screen Y(481)
set xrange [-0.038116:0.99645]; set xtics 0, 0.5, 0.75 format "%h"
set yrange [3.5:-0.5]; set ytics ("ambig comma" 0, "ambig nocomma" 1, "unambig comma" 2, "unambig nocomma" 3)
plot NaN, \
    data using (x(6, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 7
set label "constrained-parallel" at screen X(434), Y(373.5) center font bold textcolor rgb ink
set lmargin at screen X(339); set rmargin at screen X(529)
set tmargin at screen Y(385); set bmargin at screen Y(481)
set xrange [-0.48887:12.781]; set xtics 0, 5, 12.5 format "%h"
set yrange [3.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3)
plot NaN, \
    data using (x(7, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
