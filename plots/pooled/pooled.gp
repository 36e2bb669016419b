# Written by synsem. To draw it again, in this folder: gnuplot pooled.gp
# For another format: gnuplot -e "format = 'pdf'" pooled.gp
if (!exists("format")) { format = "svg" }
name = "pooled"
data = "./".name.".csv"
width = 410; height = 589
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
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot
set style line 2 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.72 * dot
set style line 3 linecolor rgb "#009e73" linewidth 1.6 dashtype solid pointtype 13 pointsize 0.72 * dot
set style line 4 linecolor rgb "#cc79a7" linewidth 1.6 dashtype solid pointtype 11 pointsize 0.72 * dot
set style line 5 linecolor rgb "#e69f00" linewidth 1.6 dashtype solid pointtype 7 pointsize 0.6 * dot
set style line 6 linecolor rgb "#56b4e9" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot

set multiplot

# Titles and legend
set label "Predicted against observed difficulty" at screen X(10), Y(19) font large textcolor rgb ink
set label "Includes predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted share of difficulty" at screen X(225.5), Y(573.5) center font plain textcolor rgb ink
set label "Observed share of difficulty" at screen X(17.5), Y(359) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(59) point linestyle 1
set label "Clifton et al. (2003), Experiment 1" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(23), Y(77) point linestyle 2
set label "Clifton et al. (2003), Experiment 2" at screen X(40), Y(77) font plain textcolor rgb ink
set label "" at screen X(23), Y(95) point linestyle 3
set label "Garnsey et al. (1997)" at screen X(40), Y(95) font plain textcolor rgb ink
set label "" at screen X(193), Y(95) point linestyle 4
set label "McRae et al. (1998)" at screen X(210), Y(95) font plain textcolor rgb ink
set label "" at screen X(23), Y(113) point linestyle 5
set label "Trueswell et al. (1994), Experiment 1" at screen X(40), Y(113) font plain textcolor rgb ink
set label "" at screen X(23), Y(131) point linestyle 6
set label "Trueswell et al. (1994), Experiment 2" at screen X(40), Y(131) font plain textcolor rgb ink

# Panel 0
set label "ρ = .745, n = 38" at screen X(138), Y(169.5) center font small textcolor rgb muted
set label "synsem" at screen X(138), Y(154.5) center font bold textcolor rgb ink
set lmargin at screen X(61); set rmargin at screen X(215)
set tmargin at screen Y(181); set bmargin at screen Y(335)
set xrange [-0.05:1.05]; set xtics 0, 0.5, 1.25 format ""
set yrange [-0.05:1.05]; set ytics 0, 0.2, 1.1 format "%h"
set arrow from -0.05, -0.05 to 1.05, 1.05 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(0, 0) + 0):"y" with points linestyle 1, \
    data using (x(0, 1) + 0):"y" with points linestyle 2, \
    data using (x(0, 2) + 0):"y" with points linestyle 3, \
    data using (x(0, 3) + 0):"y" with points linestyle 4, \
    data using (x(0, 4) + 0):"y" with points linestyle 5, \
    data using (x(0, 5) + 0):"y" with points linestyle 6
unset label; unset arrow; unset object

# Panel 1
set label "ρ = .297, n = 38" at screen X(313), Y(169.5) center font small textcolor rgb muted
set label "reader" at screen X(313), Y(154.5) center font bold textcolor rgb ink
set lmargin at screen X(236); set rmargin at screen X(390)
set tmargin at screen Y(181); set bmargin at screen Y(335)
set xrange [-0.05:1.05]; set xtics 0, 0.5, 1.25 format ""
set yrange [-0.05:1.05]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.05, -0.05 to 1.05, 1.05 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(1, 0) + 0):"y" with points linestyle 1, \
    data using (x(1, 1) + 0):"y" with points linestyle 2, \
    data using (x(1, 2) + 0):"y" with points linestyle 3, \
    data using (x(1, 3) + 0):"y" with points linestyle 4, \
    data using (x(1, 4) + 0):"y" with points linestyle 5, \
    data using (x(1, 5) + 0):"y" with points linestyle 6
unset label; unset arrow; unset object

# Panel 2
set label "ρ = .528, n = 38" at screen X(138), Y(371.5) center font small textcolor rgb muted
set label "gpt2" at screen X(138), Y(356.5) center font bold textcolor rgb ink
set lmargin at screen X(61); set rmargin at screen X(215)
set tmargin at screen Y(383); set bmargin at screen Y(537)
set xrange [-0.05:1.05]; set xtics 0, 0.5, 1.25 format "%h"
set yrange [-0.05:1.05]; set ytics 0, 0.2, 1.1 format "%h"
set arrow from -0.05, -0.05 to 1.05, 1.05 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(2, 0) + 0):"y" with points linestyle 1, \
    data using (x(2, 1) + 0):"y" with points linestyle 2, \
    data using (x(2, 2) + 0):"y" with points linestyle 3, \
    data using (x(2, 3) + 0):"y" with points linestyle 4, \
    data using (x(2, 4) + 0):"y" with points linestyle 5, \
    data using (x(2, 5) + 0):"y" with points linestyle 6
unset label; unset arrow; unset object

# Panel 3
set label "ρ = −.044, n = 38" at screen X(313), Y(371.5) center font small textcolor rgb muted
set label "syntax-only" at screen X(313), Y(356.5) center font bold textcolor rgb ink
set lmargin at screen X(236); set rmargin at screen X(390)
set tmargin at screen Y(383); set bmargin at screen Y(537)
set xrange [-0.05:1.05]; set xtics 0, 0.5, 1.25 format "%h"
set yrange [-0.05:1.05]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.05, -0.05 to 1.05, 1.05 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(3, 0) + 0):"y" with points linestyle 1, \
    data using (x(3, 1) + 0):"y" with points linestyle 2, \
    data using (x(3, 2) + 0):"y" with points linestyle 3, \
    data using (x(3, 3) + 0):"y" with points linestyle 4, \
    data using (x(3, 4) + 0):"y" with points linestyle 5, \
    data using (x(3, 5) + 0):"y" with points linestyle 6
unset label; unset arrow; unset object

unset multiplot
unset output
