# Written by synsem. To draw it again, in this folder: gnuplot overview.gp
# For another format: gnuplot -e "format = 'pdf'" overview.gp
if (!exists("format")) { format = "svg" }
name = "overview"
data = "./".name.".csv"
width = 410; height = 940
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
set palette defined (-1 "#eda04f", 0 "#f7f7f7", 1 "#62aadb")
set cbrange [-1:1]
unset border
set tics scale 0
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot

set multiplot

# Titles and legend
set label "Predictors by studies" at screen X(10), Y(19) font large textcolor rgb ink
set label "Includes predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted

# Panel 0
set lmargin at screen X(178); set rmargin at screen X(390)
set tmargin at screen Y(102); set bmargin at screen Y(930)
set xrange [-0.5:3.5]; set xtics ("" 0, "" 1, "" 2, "" 3)
set label "synsem" at screen X(204.5), Y(94.5) center font small textcolor rgb ink
set label "reader" at screen X(257.5), Y(94.5) center font small textcolor rgb ink
set label "gpt2" at screen X(310.5), Y(94.5) center font small textcolor rgb ink
set label "syntax-" at screen X(363.5), Y(79.5) center font small textcolor rgb ink
set label "only" at screen X(363.5), Y(94.5) center font small textcolor rgb ink
set yrange [22.5:-0.5]; set ytics ("" 0, "Clifton et al. (2003),\nExperiment 1" 1, "Clifton et al. (2003),\nExperiment 2" 2, "Garnsey et al. (1997)" 3, "MacDonald (1994)" 4, "McRae et al. (1998)" 5, "Pickering & Traxler\n(1998), NP/0" 6, "Pickering & Traxler\n(1998), NP/S" 7, "Pickering et al. (2000)" 8, "Rayner et al. (1983)" 9, "Taraban & McClelland\n(1988)" 10, "Trueswell et al. (1994),\nExperiment 1" 11, "Trueswell et al. (1994),\nExperiment 2" 12, "Pooled" 13, "" 14, "Clifton et al. (2003),\nExperiment 1" 15, "Clifton et al. (2003),\nExperiment 2" 16, "Garnsey et al. (1997)" 17, "McRae et al. (1998)" 18, "Trueswell et al. (1994),\nExperiment 1" 19, "Trueswell et al. (1994),\nExperiment 2" 20, "Pooled" 21, "Huang et al. (2024) (dev.)" 22)
plot NaN, \
    data using (x(0, 0)):"y":(0.48):(0.46):"value" with boxxyerror linecolor palette fillstyle solid noborder, \
    data using (x(0, 0)):"y":"note" with labels font plain textcolor rgb ink, \
    data using (x(0, 1) - 0.48):(column("y") + 0.1):"note" with labels left font bold textcolor rgb ink
unset label; unset arrow; unset object

unset multiplot
unset output
