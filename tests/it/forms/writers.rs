//! A matrix of sizes, written in each form that people keep one in.

/// By job, then machine. `None` where a job cannot run.
pub struct Sizes(pub Vec<Vec<Option<String>>>);

/// What a form can say.
#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    /// One size a job, and no machines.
    List,
    /// One size a job, and the number of machines.
    Identical,
    /// A size for each job and machine.
    Full,
    /// The same, and where a job cannot run.
    Gaps,
    /// Like `Gaps`, but with more jobs than machines. A table with gaps and no more columns than rows has a row
    /// for each job, and of two counts over a matrix the larger is that of the jobs.
    Wide,
}

pub struct Form {
    pub name: &'static str,
    pub holds: Holds,
    /// The text says enough to be read without a question.
    pub is_clear: bool,
    pub write: fn(&Sizes) -> String,
}

impl Sizes {
    fn n(&self) -> usize {
        self.0.len()
    }

    fn m(&self) -> usize {
        self.0[0].len()
    }

    fn turned(&self) -> Self {
        Self((0..self.m()).map(|at| self.0.iter().map(|job| job[at].clone()).collect()).collect())
    }

    /// The first machine's sizes.
    fn list(&self, between: &str) -> String {
        self.0.iter().filter_map(|job| job[0].as_deref()).collect::<Vec<_>>().join(between)
    }

    /// Each row is dressed by `line`, which gets its position. They are joined by `after` and a line end.
    fn rows(&self, gap: &str, between: &str, after: &str, line: impl Fn(usize, String) -> String) -> String {
        let cells = |row: &[Option<String>]| {
            row.iter().map(|cell| cell.as_deref().unwrap_or(gap)).collect::<Vec<_>>().join(between)
        };
        let lines: Vec<String> = self.0.iter().enumerate().map(|(at, row)| line(at, cells(row))).collect();
        lines.join(&format!("{after}\n"))
    }

    fn plain(&self, gap: &str, between: &str) -> String {
        self.rows(gap, between, "", |_, row| row)
    }

    fn nested(&self, gap: &str, between: &str, after: &str) -> String {
        format!("[{}]", self.rows(gap, between, after, |_, row| format!("[{row}]")))
    }

    fn each(&self, line: impl Fn(usize, &str) -> String) -> String {
        self.list(" ").split(' ').enumerate().map(|(at, size)| line(at, size) + "\n").collect()
    }

    fn pairs(&self, from: usize) -> String {
        let line = |job: &Vec<Option<String>>| -> String {
            job.iter()
                .zip(from..)
                .filter_map(|(size, at)| Some(format!("{at} {} ", size.as_ref()?)))
                .collect()
        };
        self.0.iter().map(|job| line(job) + "\n").collect()
    }

    /// No schedule has a greater makespan.
    fn bound(&self) -> usize {
        self.0.iter().flatten().flatten().map(|size| size.parse::<f64>().unwrap().ceil() as usize).sum()
    }
}

/// `pattern` with each of so many numbers for its `#`.
fn series(pattern: &str, from: usize, count: usize, between: &str) -> String {
    (from..from + count)
        .map(|number| pattern.replace('#', &number.to_string()))
        .collect::<Vec<_>>()
        .join(between)
}

const fn form(name: &'static str, holds: Holds, is_clear: bool, write: fn(&Sizes) -> String) -> Form {
    Form { name, holds, is_clear, write }
}

use Holds::{Full, Gaps, Identical, List, Wide};

#[rustfmt::skip]
pub const FORMS: &[Form] = &[
    form("a line", List, true, |s| s.list(" ")),
    form("a headed column", List, true, |s| format!("size\n{}", s.list("\n"))),
    form("a Python list", List, true, |s| format!("p = [{}]", s.list(", "))),
    form("a NumPy vector", List, true, |s| format!("array([{}])", s.list(" "))),
    form("an R vector", List, true, |s| format!("p <- c({})", s.list(", "))),
    form("a Python dict", List, true, |s| format!("{{{}}}", s.each(|at, size| format!("'J{at}': {size},")))),
    form("JSON records", List, true, |s| format!("[{}]", s.each(|at, size| format!("{{\"id\": {at}, \"p\": {size}}},")).trim_end_matches([',', '\n']))),
    form("a pandas column", List, true, |s| format!(",size\n{}", s.each(|at, size| format!("{at},{size}")))),
    form("a printed pandas column", List, true, |s| format!("   size\n{}", s.each(|at, size| format!("{at}    {size}")))),
    form("a column from R", List, true, |s| format!("\"\",\"x\"\n{}", s.each(|at, size| format!("\"{}\",{size}", at + 1)))),
    form("sizes with due dates", List, true, |s| format!("job,p,release,due\n{}", s.each(|at, size| format!("{},{size},0,{}", at + 1, 9 * at + 5)))),
    form("a textbook's row", List, true, |s| format!("jobs {}\np_j {}", series("#", 1, s.n(), " "), s.list(" "))),
    form("a LaTeX row", List, true, |s| format!("$j$ & {} \\\\ \\hline\n$p_j$ & {} \\\\", series("#", 1, s.n(), " & "), s.list(" & "))),
    form("a count and a line", List, false, |s| format!("{}\n{}", s.n(), s.list(" "))),
    form("MiniZinc", Identical, true, |s| format!("m = {};\nn = {};\np = [{}];", s.m(), s.n(), s.list(", "))),
    form("JSON", Identical, true, |s| format!("{{\"m\": {}, \"processing_times\": [{}]}}", s.m(), s.list(", "))),
    form("counts in words", Identical, true, |s| format!("{} jobs, machines: {}\n{}", s.n(), s.m(), s.list(" "))),
    form("P‖Cmax and its optimum", Identical, true, |s| format!("p p_cmax {} {}\n{} 0\nOPT:{};", s.n(), s.m(), s.list(" "), s.bound())),
    form("m, n and a column", Identical, true, |s| format!("{}\n{}\n{}", s.m(), s.n(), s.list("\n"))),
    form("n m and a line", Identical, false, |s| format!("{} {}\n{}", s.n(), s.m(), s.list(" "))),
    form("m n and a column", Identical, false, |s| format!("{} {}\n{}", s.m(), s.n(), s.list("\n"))),
    form("m, n, a column and an optimum", Identical, false, |s| format!("{}\n{}\n{}\n{}", s.m(), s.n(), s.list("\n"), s.bound())),
    form("n m, a line and an optimum", Identical, false, |s| format!("{} {}\n{}\n{}", s.n(), s.m(), s.list(" "), s.bound())),
    form("Python rows", Gaps, false, |s| format!("p = {}", s.nested("None", ", ", ","))),
    form("Python columns", Gaps, false, |s| format!("p = {}", s.turned().nested("float('inf')", ", ", ","))),
    form("printed NumPy", Gaps, false, |s| s.nested("inf", " ", "")),
    form("NumPy with counts", Gaps, false, |s| format!("n, m = {}, {}\np = np.array({})", s.n(), s.m(), s.turned().nested("np.inf", ", ", ","))),
    form("Matlab", Gaps, false, |s| format!("P = [{}];", s.rows("Inf", " ", ";", |_, row| row))),
    form("tight Matlab", Full, false, |s| format!("[{}]", s.rows("", ",", ";", |_, row| row).replace('\n', ""))),
    form("a MiniZinc matrix", Full, false, |s| format!("n = {};\nm = {};\np = [| {} |];", s.n(), s.m(), s.rows("", ", ", " |", |_, row| row))),
    form("an R matrix", Gaps, false, |s| format!("matrix(c({}), nrow = {})", s.turned().rows("NA", ", ", ",", |_, row| row), s.n())),
    form("a printed R matrix", Full, false, |s| format!("  {}\n{}", series("[,#]", 1, s.m(), " "), s.rows("", " ", "", |at, row| format!("[{},] {row}", at + 1)))),
    form("a dict by machine", Gaps, true, |s| format!("{{{}}}", s.turned().rows("null", ", ", ",", |at, row| format!("\"M{}\": [{row}]", at + 1)))),
    form("pandas", Gaps, true, |s| format!(",{}\n{}", series("M#", 1, s.m(), ","), s.rows("", ",", "", |at, row| format!("{at},{row}")))),
    form("pandas with numbered columns", Gaps, false, |s| format!(",{}\n{}", series("#", 0, s.m(), ","), s.rows("", ",", "", |at, row| format!("{at},{row}")))),
    form("printed pandas", Gaps, true, |s| format!("   {}\n{}", series("M#", 1, s.m(), "  "), s.rows("NaN", "  ", "", |at, row| format!("{at}  {row}")))),
    form("an R table", Gaps, true, |s| format!("{}\n{}", series("\"V#\"", 1, s.m(), " "), s.rows("NA", " ", "", |at, row| format!("\"{}\" {row}", at + 1)))),
    form("named machines", Full, false, |s| format!("{}\n{}", ["lathe", "mill", "drill", "saw", "press"][..s.m()].join(","), s.plain("", ","))),
    form("a due column", Gaps, true, |s| format!("job,{},due date\n{}", series("M#", 1, s.m(), ","), s.rows("-", ",", "", |at, row| format!("J{at},{row},{}", 7 * at + 2)))),
    form("booktabs", Gaps, true, |s| format!("\\begin{{tabular}}{{lrr}}\n\\toprule\n$j$ & {} \\\\\n\\midrule\n{} \\\\\n\\bottomrule\n\\end{{tabular}}", series("$p_{#j}$", 1, s.m(), " & "), s.rows("$\\infty$", " & ", " \\\\", |at, row| format!("{} & {row}", at + 1)))),
    form("a LaTeX matrix", Full, false, |s| format!("\\begin{{pmatrix}} {} \\end{{pmatrix}}", s.turned().rows("", " & ", " \\\\", |_, row| row))),
    form("jobs in columns", Gaps, true, |s| format!("Machine\\Job,{}\n{}", series("#", 1, s.n(), ","), s.turned().rows("-", ",", "", |at, row| format!("{},{row}", at + 1)))),
    form("jobs in spaced columns", Gaps, true, |s| format!("  {}\n{}", series("J#", 1, s.n(), " "), s.turned().rows("-", " ", "", |at, row| format!("Machine {} {row}", at + 1)))),
    form("a bare matrix", Full, false, |s| s.plain("", ",")),
    form("a bare matrix with gaps", Gaps, false, |s| s.plain("-", "\t")),
    form("a bare matrix by machine", Wide, false, |s| s.turned().plain("inf", " ")),
    form("numbered rows", Full, false, |s| s.rows("", " ", "", |at, row| format!("{} {row}", at + 1))),
    form("n m and rows", Full, false, |s| format!("{} {}\n{}", s.n(), s.m(), s.plain("", " "))),
    form("m n and rows by machine", Wide, false, |s| format!("{} {}\n{}", s.m(), s.n(), s.turned().plain("inf", " "))),
    form("n m, rows and an optimum", Full, false, |s| format!("{} {}\n{}\n{}", s.n(), s.m(), s.plain("", " "), s.bound())),
    form("n and rows", Full, false, |s| format!("{}\n{}", s.n(), s.plain("", " "))),
    form("pairs", Full, true, |s| format!("{0} {1} 1\n{1}\n{2}", s.n(), s.m(), s.pairs(0))),
    form("pairs from 1", Full, false, |s| format!("{} {}\n{}", s.n(), s.m(), s.pairs(1))),
];
