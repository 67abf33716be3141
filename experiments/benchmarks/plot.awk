# Draws mean model score against time, on a logarithmic axis, as SVG. Runs after results.awk.
END {
  WIDTH = 720; HEIGHT = 440; LEFT = 96; RIGHT = 696; TOP = 24; BOTTOM = 384
  printf "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>\n", WIDTH, HEIGHT
  print "<title>Mean model score against decoding time</title>"
  print "<rect width='100%' height='100%' fill='white'/>"
  if (findRanges()) {
    timeAxis()
    scoreAxis()
    curve("phraselab decode cube-pruning ", "Phraselab, cube pruning", "#0072b2", "none", 3)
    curve("phraselab decode stack ", "Phraselab, stack", "#009e73", "2 4", 2)
    curve("peer decode cube-pruning ", "Moses2, cube pruning", "#d55e00", "8 4", 1)
  }
  print "</svg>"
}

function findRanges(    i, key, points, margin) {
  for (i = 1; i <= keyCount; i++) {
    if ((key = keys[i]) !~ /^[a-z]+ decode /) continue
    if (!points || median(key) < soonest) soonest = median(key)
    if (!points || median(key) > latest) latest = median(key)
    if (!points || quality(key, 1) < lowest) lowest = quality(key, 1)
    if (!points || quality(key, 1) > highest) highest = quality(key, 1)
    points++
  }
  margin = 0.08 * (highest - lowest) + 0.0001
  lowest -= margin; highest += margin; soonest /= 1.3; latest *= 1.3
  return points
}

function x(seconds) {
  return LEFT + (RIGHT - LEFT) * log(seconds / soonest) / log(latest / soonest)
}

function y(score) {
  return BOTTOM - (BOTTOM - TOP) * (score - lowest) / (highest - lowest)
}

# The next of 1, 2, 5, 10, 20 ...
function rounder(number,    digits) {
  digits = sprintf("%e", number)
  return number * (substr(digits, 1, 1) == "2" ? 2.5 : 2)
}

function timeAxis(    tick) {
  for (tick = 0.01; tick <= latest; tick = rounder(tick)) {
    if (tick < soonest) continue
    gridLine(x(tick), TOP, x(tick), BOTTOM)
    label(x(tick), BOTTOM + 18, "middle", "black", sprintf("%g", tick))
  }
  label((LEFT + RIGHT) / 2, HEIGHT - 14, "middle", "black", "Seconds, whole process; points are labelled with their beam size")
}

function scoreAxis(    step, tick) {
  for (step = 0.0001; (highest - lowest) / step > 8; step = rounder(step)) continue
  for (tick = (int(lowest / step) - 1) * step; tick <= highest; tick += step) {
    if (tick < lowest) continue
    gridLine(LEFT, y(tick), RIGHT, y(tick))
    label(LEFT - 6, y(tick) + 4, "end", "black", sprintf(step < 0.001 ? "%.4f" : "%.3f", tick))
  }
  printf "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>Mean model score</text>\n", (TOP + BOTTOM) / 2
}

function curve(prefix, name, colour, dashes, place,    found, count, i, across, up, path, style) {
  count = series(prefix, found)
  if (!count) return
  for (i = 1; i <= count; i++) {
    across = x(median(found[i]))
    up = y(quality(found[i], 1))
    path = path sprintf(" %.1f,%.1f", across, up)
    printf "<circle cx='%.1f' cy='%.1f' r='4' fill='%s'/>\n", across, up, colour
    label(across + (place == 3 ? -6 : 6), up + (place == 3 ? -8 : 16), place == 3 ? "end" : "start", colour, size(found[i]))
  }
  style = sprintf("fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'", colour, dashes)
  printf "<polyline points='%s' %s/>\n", path, style
  printf "<path d='M%d %d h36' %s/>\n", RIGHT - 220, BOTTOM - 20 * place, style
  label(RIGHT - 176, BOTTOM - 20 * place + 4, "start", "black", name)
}

function gridLine(x1, y1, x2, y2) {
  printf "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='#ddd'/>\n", x1, y1, x2, y2
}

function label(across, up, anchor, colour, text) {
  printf "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>\n", across, up, anchor, colour, text
}
