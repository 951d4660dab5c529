//! A parsed formula as a line of plain text, and as a screen reader should say it. Notation that has
//! no reading here stops the build.

use ratex_parser::ParseNode;
use ratex_parser::parse_node::AtomFamily;

use crate::Result;

#[derive(Default)]
pub struct Reading {
    pub plain: String,
    pub spoken: String,
}

/// TeX, plain, spoken.
const SIGNS: [(&str, &str, &str); 27] = [
    ("=", "=", "equals"),
    ("<", "<", "is less than"),
    (">", ">", "is more than"),
    (r"\le", "≤", "is at most"),
    (r"\ge", "≥", "is at least"),
    (r"\to", "→", "tends to"),
    (r"\ni", "with", "that holds"),
    ("+", "+", "plus"),
    ("-", "−", "minus"),
    (r"\cdot", "·", "times"),
    ("/", "/", "over"),
    ("(", "(", "open bracket"),
    (")", ")", "close bracket"),
    ("[", "[", "open bracket"),
    ("]", "]", "close bracket"),
    (",", ",", ","),
    ("*", "*", "star"),
    (r"\prime", "′", "prime"),
    (r"\beta", "β", "beta"),
    (r"\gamma", "γ", "gamma"),
    (r"\delta", "δ", "delta"),
    (r"\varepsilon", "ε", "epsilon"),
    (r"\lambda", "λ", "lambda"),
    (r"\rho", "ρ", "rho"),
    (r"\Delta", "Δ", "the change in"),
    (r"\sum", "Σ", "the sum"),
    (r"\int", "∫", "the integral"),
];

pub fn of(nodes: &[ParseNode]) -> Result<Reading> {
    let Reading { plain, spoken } = row(nodes)?;
    let tidy = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    // Where several parts end together, one pause is enough.
    let pauses: Vec<String> = spoken.split(',').map(tidy).filter(|part| !part.is_empty()).collect();
    Ok(Reading { plain: tidy(&plain).replace("( ", "(").replace(" )", ")"), spoken: pauses.join(", ") })
}

fn row(nodes: &[ParseNode]) -> Result<Reading> {
    let mut whole = Reading::default();
    for node in nodes {
        let Reading { plain, spoken } = read(node)?;
        let digit = |character: char| character.is_ascii_digit() || character == '.';
        let same_number = whole.spoken.ends_with(digit) && spoken.starts_with(digit);
        whole.plain += &plain;
        whole.spoken += &if same_number { spoken } else { format!(" {spoken}") };
    }
    Ok(Reading { plain: whole.plain, spoken: whole.spoken.trim().into() })
}

fn sign(text: &str) -> Result<Reading> {
    match SIGNS.iter().find(|sign| sign.0 == text) {
        Some(&(_, plain, spoken)) => Ok(Reading { plain: plain.into(), spoken: spoken.into() }),
        None if text.starts_with('\\') => Err(format!("{text} has no reading").into()),
        None => Ok(Reading { plain: text.into(), spoken: text.into() }),
    }
}

fn is_compound(part: &Reading) -> bool {
    part.plain.trim().contains(['+', '−', '/'])
}

/// In brackets if it is a sum or a fraction, which the next sign could be taken to split.
fn bracketed(part: &Reading) -> String {
    if is_compound(part) { format!("({})", part.plain.trim()) } else { part.plain.trim().into() }
}

fn read(node: &ParseNode) -> Result<Reading> {
    let reading = |plain: String, spoken: String| Ok(Reading { plain, spoken });
    let word = |body: &[ParseNode]| row(body).map(|letters| letters.plain);
    match node {
        ParseNode::Atom { family, text, .. } => {
            let Reading { plain, spoken } = sign(text)?;
            match family {
                AtomFamily::Bin | AtomFamily::Rel => reading(format!(" {plain} "), spoken),
                AtomFamily::Punct => reading(format!("{plain} "), spoken),
                _ => reading(plain, spoken),
            }
        }
        ParseNode::MathOrd { text, .. } | ParseNode::TextOrd { text, .. } => sign(text),
        ParseNode::DelimSizing { delim, .. } => sign(delim),
        ParseNode::SpacingNode { .. } | ParseNode::Kern { .. } => reading(" ".into(), String::new()),
        ParseNode::OrdGroup { body, .. } | ParseNode::Styling { body, .. } => row(body),
        ParseNode::Font { body, .. } => read(body),
        ParseNode::Text { body, .. } => reading(word(body)?, word(body)?),
        ParseNode::OperatorName { body, .. } => {
            let name = word(body)?;
            reading(format!("{name} "), format!("{} of", name.replace("Var", "variance")))
        }
        ParseNode::Op { name: Some(name), symbol: true, .. } => sign(name),
        ParseNode::Op { name: Some(name), .. } => {
            reading(name[1..].into(), format!("the {}imum", &name[1..]))
        }
        ParseNode::Overline { body, .. } => {
            let body = read(body)?;
            reading(format!("mean({})", body.plain), format!("the mean of {},", body.spoken))
        }
        ParseNode::Sqrt { body, index: None, .. } => {
            let body = read(body)?;
            reading(format!("√{}", bracketed(&body)), format!("root {},", body.spoken))
        }
        ParseNode::GenFrac { numer, denom, .. } => {
            let (over, under) = (read(numer)?, read(denom)?);
            let spoken = match is_compound(&over) || is_compound(&under) {
                true => format!("the fraction {}, over {}, end of fraction,", over.spoken, under.spoken),
                false => format!("{} over {},", over.spoken, under.spoken),
            };
            reading(format!("{}/{} ", bracketed(&over), bracketed(&under)), spoken)
        }
        ParseNode::SupSub { base: Some(base), sup, sub, .. } => {
            let [sup, sub] = [sup, sub].map(|script| script.as_deref().map(read).transpose());
            Ok(scripted(read(base)?, matches!(**base, ParseNode::Op { .. }), sub?, sup?))
        }
        other => Err(format!("{other:?} has no reading").into()),
    }
}

/// The scripts of an `operator`, such as a sum, are its range.
fn scripted(base: Reading, operator: bool, sub: Option<Reading>, sup: Option<Reading>) -> Reading {
    let Reading { mut plain, mut spoken } = base;
    match (sub, sup) {
        (Some(from), Some(to)) if operator => {
            plain += &format!("[{}, {}] ", from.plain, to.plain);
            spoken += &format!(" from {} to {} of", from.spoken, to.spoken);
        }
        (Some(range), None) if operator => {
            plain += &format!("[{}] ", range.plain);
            spoken += &format!(" over {} of", range.spoken);
        }
        (sub, sup) => {
            if let Some(sub) = sub {
                plain += &format!("({})", sub.plain);
                spoken += &format!(" sub {},", sub.spoken);
            }
            if let Some(sup) = sup {
                let (shown, said) = match sup.plain.trim() {
                    "2" => ("²".into(), "squared".into()),
                    mark @ ("′" | "*") => (mark.into(), sup.spoken),
                    _ => (format!("^{}", bracketed(&sup)), format!("to the power {},", sup.spoken)),
                };
                plain += &shown;
                spoken += &format!(" {said}");
            }
        }
    }
    Reading { plain, spoken }
}
