//! `schedule`: what comes out of the rounding, and what it costs.

use crate::api::Analysis;
use crate::lp::Certificate;
use crate::maths::symbols::BOUND;
use crate::maths::tex;
use crate::rounding::within_guarantee;
use crate::story::{Action, Chapter, Column, Picture, Role, Step, Story, Telling, Timetable, cost_panel};
use crate::text::Number;
use crate::text::wording::count;
use crate::{Exact, compare, proof};

const DRAWS: usize = 1000;

pub fn tell(analysis: &Analysis, story: &Story, telling: &Telling) -> Vec<Step> {
    let name = story.machine_label(story.focus);
    let caption = match story.machine().marginals.is_empty() {
        true => format!("{name} has no buckets, so no matching gives it anything."),
        false => format!(
            "Each matching takes at most one job from each bucket of {name} and stacks them. Side by side, the stacks are its output distribution."
        ),
    };
    let output =
        Step::new(Chapter::Schedule, "schedule-output", format!("The output of {name}"), Picture::Output)
            .says(caption, "§3, Figure 1. Every job is as wide as in the input; only its company can change.")
            .timed(1.0, (0.7 * story.matchings.len() as f64 + 0.5).min(3.2))
            .per_machine()
            .at_line(4);
    let [draw, gantt] = draw(analysis, story, telling);
    vec![
        output,
        comparison(analysis, story),
        draw,
        gantt,
        cost(analysis, story),
        histogram(analysis, telling),
    ]
}

pub fn comparison(analysis: &Analysis, story: &Story) -> Step {
    let (instance, own) = (&analysis.instance, &analysis.rounding.machines[story.focus]);
    let stacked = proof::stacked(instance, story.focus, &own.buckets);
    let ratio = &instance.machines[story.focus].smith_ratio;
    let column = |column: &proof::Column| Column {
        jobs: column.solids.iter().map(|solid| solid.job).collect(),
        weight: Number::fraction(&column.width),
        cost: Number::amount(&(column.cost() * ratio)),
    };
    let worst = stacked.cost() * ratio;
    let times = |cost: &Exact| Number::ratio(cost, &own.input_cost);
    let (input, output) = (&story.machine().input_cost, &story.machine().output_cost);
    let real = match own.output_cost == own.input_cost {
        true => format!("The output costs {output}, just as the input does."),
        false => format!(
            "The output costs {output} against the input’s {input}: {} times as much.",
            times(&own.output_cost)
        ),
    };
    let other = match worst == own.output_cost {
        true => "No other choice of matchings could cost this machine more.".into(),
        false => format!(
            "Its buckets allow at most {} times. That is a bound, which real matchings may never reach.",
            times(&worst)
        ),
    };
    let picture = Picture::Compare {
        worst: stacked.columns().iter().map(column).collect(),
        worst_cost: Number::amount(&worst),
    };
    Step::new(Chapter::Schedule, "schedule-compare", "What the rounding costs this machine", picture)
        .says(
            format!("{real} {other}"),
            format!("Theorem 4.1. On average, stacks that are drawn from these buckets cost at most {BOUND} times the input."),
        )
        .per_machine()
}

fn draw(analysis: &Analysis, story: &Story, telling: &Telling) -> [Step; 2] {
    let (index, total) = (story.drawn.0, story.matchings.len());
    let (number, told, matching) = (index + 1, &story.matchings[index], &analysis.rounding.matchings[index]);
    let (title, caption, note) = if total == 1 {
        (
            "There is one matching to draw",
            "With a single matching, every draw gives the same schedule.".into(),
            "Algorithm 1, step 4.",
        )
    } else if telling.best {
        (
            "Take the best matching",
            format!(
                "Instead of drawing, try all {total} matchings and keep the cheapest: number {number}, at {}.",
                told.cost
            ),
            "§3. The cheapest cannot cost more than the average, so the algorithm needs no luck.",
        )
    } else {
        (
            "Draw one matching",
            format!(
                "A single random point picks the same column on every machine. It fell on matching {number} of {total}, which had a chance of {}.",
                told.weight
            ),
            "Algorithm 1, step 4. The machines’ choices hang together, so no job is run twice.",
        )
    };
    let timetable = Timetable::new(&analysis.instance, |machine| matching.jobs_on(machine));
    let (cost, ratio) = (&told.cost, Number::ratio(&matching.cost, &analysis.solution.value));
    let ends = match &story.cap {
        Some(cap) => format!("§1.1. The last job ends at {}, within twice the cap of {cap}.", told.makespan),
        None => "Algorithm 1, step 5. A single draw may be lucky or not; the guarantee is about the average."
            .into(),
    };
    let gantt = Step::new(
        Chapter::Schedule,
        "schedule-gantt",
        format!("A real schedule, at a cost of {cost}"),
        Picture::Gantt { timetable, drawn: true },
    );
    [
        Step::new(Chapter::Schedule, "schedule-draw", title, Picture::Draw).says(caption, note).timed(1.0, 1.0).at_line(4),
        gantt
            .says(format!("Each job of matching {number} runs, whole, on the machine of its bucket. That costs {ratio} times {}.", baseline_name(analysis)), ends)
            .at_line(5),
    ]
    .map(|step| step.offering(Action::Draw))
}

/// What costs are measured against.
pub fn baseline_name(analysis: &Analysis) -> &'static str {
    match analysis.certificate() {
        Certificate::Optimal { .. } => "the LP",
        Certificate::Bounded { .. } => "the LP solution",
        Certificate::None => "the input",
    }
}

fn cost(analysis: &Analysis, story: &Story) -> Step {
    let (lp, expected) = (&analysis.solution.value, &analysis.rounding.expected_cost);
    let (mean, guarantee) = (Number::amount(expected), cost_panel::guarantee(lp));
    let all_within = analysis.rounding.matchings.iter().all(|matching| within_guarantee(&matching.cost, lp));
    let listed = (!analysis.instance.one_machine).then(|| compare::list_schedule(&analysis.instance).cost);
    let greedy = listed.filter(|listed| listed > expected);
    let greedy = greedy
        .map(|cost| format!(" That beats the greedy schedule’s {}.", Number::amount(&cost)))
        .unwrap_or_default();
    let caption = format!(
        "On average the {} {mean}, which is {} times {}.{greedy} The guarantee allows up to {guarantee}{}.",
        if story.matchings.len() == 1 {
            "one matching costs".into()
        } else {
            count(story.matchings.len(), "matching") + " cost"
        },
        Number::ratio(expected, lp),
        baseline_name(analysis),
        if all_within { "" } else { " on average; a single matching may pass it" },
    );
    let note = match (analysis.proved_gap(), &story.cap) {
        (Some(gap), None) => format!(
            "Theorem 1.1. The LP solution costs at most {} times any schedule, with {} = {}. So on average the rounding is within a factor of {} of the optimum.",
            tex!(r"1+\varepsilon"), tex!(r"\varepsilon"), gap.percent, tex!(r"1.21\,(1+\varepsilon)")
        ),
        (_, None) if analysis.is_optimal() => "Theorem 1.1. No schedule beats the LP, so on average the rounding is within a factor of 1.21 of the optimum.".into(),
        _ => "Theorem 4.1. The factor holds against any LP solution, optimal or not.".into(),
    };
    let marks = vec![
        (Role::Second, baseline_name(analysis)["the ".len()..].to_owned(), Number::amount(lp)),
        (Role::Main, "expected".into(), mean),
        (Role::Limit, "guarantee".into(), guarantee),
    ];
    Step::new(
        Chapter::Schedule,
        "schedule-cost",
        "The expected cost and the guarantee",
        Picture::Costs(marks),
    )
    .says(caption, note)
    .timed(0.9, 0.0)
}

fn histogram(analysis: &Analysis, telling: &Telling) -> Step {
    let Analysis { instance, rounding, .. } = analysis;
    let draws = compare::draws(instance, rounding, telling.seed, DRAWS);
    let independent = compare::independent(instance, rounding);
    let (ours, theirs) = (Number::amount(&rounding.expected_cost), Number::amount(&independent));
    // Independent rounding is never the cheaper, even against the buckets' worst case.
    let caption = match independent == rounding.expected_cost {
        true => format!(
            "Each job could also pick its machine alone, by the same marginals. Here that makes no difference: both ways average {ours}."
        ),
        false => format!(
            "If each job picks its machine alone, by the same marginals, jobs pile up by chance: the mean is {theirs}, against {ours} with buckets.{}",
            match within_guarantee(&independent, &analysis.solution.value) {
                true => String::new(),
                false => format!(
                    " Picking alone breaks the guarantee of {}.",
                    cost_panel::guarantee(&analysis.solution.value)
                ),
            }
        ),
    };
    let methods = vec![
        ("Bucket rounding".into(), draws.buckets, ours),
        ("Independent rounding".into(), draws.independent, theirs),
    ];
    Step::new(Chapter::Schedule, "schedule-histogram", format!("{DRAWS} draws, with buckets and without"), Picture::Histogram(methods))
        .says(caption, "§1.2. Independent rounding can cost nearly 3/2 times the LP. The mean of the draws closes in on the exact one.")
        .timed(0.6, 3.5)
}
