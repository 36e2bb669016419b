# Written by synsem. To draw it again, in this folder: gnuplot overview.gp
# For another format: gnuplot -e "format = 'pdf'" overview.gp
if (!exists("format")) { format = "svg" }
name = "overview"
data = "./".name.".csv"
width = 798; height = 683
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
set xtics rotate by 40 right offset 0.3, 0.1
set palette defined (-1 "#eda04f", 0 "#f7f7f7", 1 "#62aadb")
set cbrange [-1:1]
unset border
set tics scale 0
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot

set multiplot

# Titles and legend
set label "Theories by studies" at screen X(10), Y(19) font large textcolor rgb ink
set label "Includes predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted

# Panel 0
set lmargin at screen X(272); set rmargin at screen X(778)
set tmargin at screen Y(145); set bmargin at screen Y(673)
set xrange [-0.5:10.5]; set xtics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5, "" 6, "" 7, "" 8, "" 9, "" 10)
set label "synsem" at screen X(295), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "synsem-plus" at screen X(341), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "syntax-only" at screen X(387), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "surprisal" at screen X(433), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "jurafsky" at screen X(479), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "race" at screen X(525), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "licensing" at screen X(571), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "constrained-parallel" at screen X(617), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "position-only" at screen X(663), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "gpt2" at screen X(709), Y(137.5) left rotate by 40 font small textcolor rgb ink
set label "lstm" at screen X(755), Y(137.5) left rotate by 40 font small textcolor rgb ink
set yrange [21.5:-0.5]; set ytics ("" 0, "Garnsey et al. (1997)" 1, "MacDonald (1994)" 2, "McRae et al. (1998)" 3, "Pickering & Traxler (1998), NP/0" 4, "Pickering & Traxler (1998), NP/S" 5, "Pickering et al. (2000)" 6, "Rayner et al. (1983)" 7, "Taraban & McClelland (1988)" 8, "Pooled" 9, "" 10, "Garnsey et al. (1997)" 11, "McRae et al. (1998)" 12, "Pooled" 13, "Huang et al. (2024) with stand-ins (dev.)" 14, "Huang et al. (2024) with its own sentences" 15, "" 16, "Huang et al. (2024) with its own sentences" 17, "" 18, "SyntaxGym: main verb or reduced relative" 19, "SyntaxGym: NP/Z, by the verb's transitivity" 20, "SyntaxGym: NP/Z, by an overt object" 21)
plot NaN, \
    data using (x(0, 0)):"y":(0.48):(0.46):"value" with boxxyerror linecolor palette fillstyle solid noborder, \
    data using (x(0, 0)):"y":"note" with labels font plain textcolor rgb ink, \
    data using (x(0, 1) - 0.48):(column("y") + 0.1):"note" with labels left font bold textcolor rgb ink
unset label; unset arrow; unset object

unset multiplot
unset output
