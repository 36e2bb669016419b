# Written by synsem. To draw it again, in this folder: gnuplot sap_agreement-items.gp
# For another format: gnuplot -e "format = 'pdf'" sap_agreement-items.gp
if (!exists("format")) { format = "svg" }
name = "sap_agreement-items"
data = "./".name.".csv"
width = 410; height = 540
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
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "The SAP Benchmark: subject-verb agreement" at screen X(10), Y(19) font large textcolor rgb ink
set label "Huang et al. (2024); self-paced" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted effect, in each predictor's units" at screen X(226.5), Y(524.5) center font plain textcolor rgb ink
set label "Observed effect (ms)" at screen X(17.5), Y(298.5) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(59) point linestyle 1
set label "unagree" at screen X(40), Y(59) font plain textcolor rgb ink

# Panel 0
set label "ρ = .020" at screen X(140), Y(97.5) center font small textcolor rgb muted
set label "synsem" at screen X(140), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(109); set bmargin at screen Y(261)
set xrange [-0.6087:12.609]; set xtics 0, 5, 12.5 format "%h"
set yrange [-6.0548:125.42]; set ytics 0, 20, 130 format "%h"
plot NaN, \
    data using (x(0, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 1
set label "ρ = −.465" at screen X(313), Y(97.5) center font small textcolor rgb muted
set label "reader" at screen X(313), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(109); set bmargin at screen Y(261)
set xrange [-5.9329:122.9]; set xtics 0, 50, 125 format "%h"
set yrange [-6.0548:125.42]; set ytics 0, 20, 130 format ""
plot NaN, \
    data using (x(1, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 2
set label "ρ = −.212" at screen X(140), Y(324.5) center font small textcolor rgb muted
set label "gpt2" at screen X(140), Y(309.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(336); set bmargin at screen Y(488)
set xrange [-0.43368:8.9835]; set xtics 0, 5, 7.5 format "%h"
set yrange [-6.0548:125.42]; set ytics 0, 20, 130 format "%h"
plot NaN, \
    data using (x(2, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 3
set label "ρ = −.273" at screen X(313), Y(324.5) center font small textcolor rgb muted
set label "syntax-only" at screen X(313), Y(309.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(336); set bmargin at screen Y(488)
set xrange [-0.10145:2.1014]; set xtics 0, 1, 2.5 format "%h"
set yrange [-6.0548:125.42]; set ytics 0, 20, 130 format ""
plot NaN, \
    data using (x(3, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

unset multiplot
unset output
