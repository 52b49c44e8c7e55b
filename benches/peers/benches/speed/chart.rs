//! Draws instruction counts as an SVG: a panel of bars for each contest.

use crate::harness::Contest;

const WIDTH: f64 = 720.0;
const MARGIN: f64 = 20.0;
const BARS_START: f64 = 180.0;
const LONGEST_BAR: f64 = 470.0;
const LINE: f64 = 22.0;

/// Each panel has its own scale, which starts at zero. The first contender is picked out.
pub fn draw(contests: &[Contest], instructions: &[Vec<f64>]) -> String {
    let mut y = 30.0;
    let mut shapes = text(
        MARGIN,
        y,
        "font-size='16' font-weight='bold'",
        "Instructions run",
    );
    let note = "Fewer is better. Each panel has its own scale.";
    shapes += &text(WIDTH - MARGIN, y, "text-anchor='end' fill='#59636e'", note);

    for (contest, counts) in contests.iter().zip(instructions) {
        y += 1.7 * LINE;
        shapes += &text(MARGIN, y, "font-weight='bold'", &contest.name);
        let most = counts.iter().copied().fold(0.0, f64::max);
        let mut bars: Vec<_> = contest.contenders.iter().zip(counts).enumerate().collect();
        bars.sort_by(|(_, (_, a)), (_, (_, b))| a.total_cmp(b));
        for (index, (contender, count)) in bars {
            y += LINE;
            let (top, length) = (y - 12.0, count / most * LONGEST_BAR);
            let colour = if index == 0 { "#0969da" } else { "#afb8c1" };
            shapes += &text(BARS_START - 8.0, y, "text-anchor='end'", contender.name);
            shapes += &format!(
                "<rect x='{BARS_START}' y='{top:.0}' width='{length:.1}' height='15' \
                 fill='{colour}'/>\n"
            );
            shapes += &text(BARS_START + length + 6.0, y, "", &format!("{count:.0}"));
        }
    }
    let height = (y + MARGIN).round();
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' \
         viewBox='0 0 {WIDTH} {height}' font-family='sans-serif' font-size='13' fill='#1f2328'>\n\
         <rect width='100%' height='100%' fill='#fff'/>\n{shapes}</svg>\n"
    )
}

fn text(x: f64, y: f64, style: &str, words: &str) -> String {
    format!("<text x='{x:.0}' y='{y:.0}' {style}>{words}</text>\n")
}
