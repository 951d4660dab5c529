use super::CellRole::*;
use super::*;
use crate::instance::grid::build;
use crate::instance::import::propose::{Split, propose};
use crate::random::Random;

const ALL: [usize; 2] = [0, usize::MAX];

/// The grid that the page shows at first.
fn first_grid(text: &str, split: Split) -> Grid {
    let verdict = propose(text.as_bytes(), None, split);
    verdict.proposals.into_iter().next().map(|proposal| proposal.grid).or(verdict.failed_grid).unwrap()
}

/// The machines and then each job, with its size on each machine.
fn marked(text: &str, split: Split, marks: &[(CellRole, [usize; 2], [usize; 2])]) -> String {
    let mut grid = first_grid(text, split);
    marks.iter().for_each(|&(role, rows, columns)| mark(&mut grid, role, rows, columns));
    let (instance, notes) = build(&grid, None).unwrap_or_else(|error| panic!("{error}\n{grid:#?}"));
    assert_eq!(notes.mismatch, None);
    let machines =
        instance.machines.iter().map(|machine| machine.name.as_str()).collect::<Vec<_>>().join(" ");
    let jobs = instance.jobs.iter().map(|job| {
        let sizes =
            job.sizes.iter().map(|size| size.as_ref().map_or(" -".to_owned(), |size| format!(" {size}")));
        format!("; {}{}", job.name, sizes.collect::<String>())
    });
    machines + &jobs.collect::<String>()
}

#[test]
fn a_whole_column_keeps_its_heading_and_passes_over_titles_and_counts() {
    let text = "# week 3\nm = 2\nSipariş,Süre,Teslim\nA,12,30\nB,7,18";
    assert_eq!(marked(text, Split::Auto, &[(Size, ALL, [1, 1])]), "M1 M2; A 12 12; B 7 7");
}

#[test]
fn a_whole_row_tells_its_words_from_its_numbers() {
    assert_eq!(
        marked("m = 2\np = deque([9, 4])", Split::Auto, &[(Size, [1, 1], ALL)]),
        "M1 M2; J1 9 9; J2 4 4"
    );
    let by_machine = [(MachineSize, [0, 0], ALL), (MachineSize, [1, 1], ALL)];
    assert_eq!(marked("saw: 4 7\nmill: 6 3", Split::Words, &by_machine), "saw mill; J1 4 6; J2 7 3");
}

#[test]
fn a_table_of_gams_is_marked_as_one_block_with_its_names_and_gaps() {
    let text = "Table p(j,i) 'processing time'\n      saw  mill\n  cut   4     6\n  weld        3\n  bore  8       ;";
    assert_eq!(
        marked(text, Split::Auto, &[(MachineSize, [1, 4], ALL)]),
        "saw mill; cut 4 6; weld - 3; bore 8 -"
    );
}

#[test]
fn columns_with_unknown_headings_become_names_lists_and_ticks() {
    let marks = [(JobName, ALL, [0, 0]), (Size, ALL, [1, 1]), (Allowed, ALL, [2, 2])];
    assert_eq!(marked("İş Süre Makine\nA 4 x1\nB 6 x2", Split::Words, &marks), "x1 x2; A 4 -; B - 6");
    assert_eq!(
        marked("job,size,saw,mill\nA,4,1,0\nB,6,1,1", Split::Auto, &[(Allowed, ALL, [2, 3])]),
        "saw mill; A 4 -; B 6 6"
    );
}

#[test]
fn numbers_on_one_line_are_dealt_out_by_a_count() {
    let marks = [(MachineSize, [0, 0], [1, 6]), (MachineCount, [0, 0], [0, 0])];
    assert_eq!(marked("2:4:7:8:6:3:2", Split::Auto, &marks), "M1 M2; J1 4 6; J2 7 3; J3 8 2");
}

#[test]
fn sizes_and_shares_may_stand_in_one_table() {
    let mut grid = first_grid("job,size,saw,mill\nA,4,50%,50%\nB,6,0,100%", Split::Auto);
    mark(&mut grid, Share, ALL, [2, 3]);
    let document = build(&grid, None).unwrap().0.to_json();
    assert!(document.contains(r#""A": { "saw": 0.5, "mill": 0.5 }"#), "{document}");
}

#[test]
fn any_marking_gives_an_error_or_a_valid_document() {
    let roles =
        [Ignored, JobName, MachineName, Size, MachineSize, Allowed, Share, Weight, JobCount, MachineCount];
    let texts = [
        "m = 2\njob,M1,M2,x\nA,1,0,a b\nB,,1,\nC,2,2,1",
        "2 2\n0 1 1 2\n0 1 1 1",
        "p = [1, 1]\nq = [[1], []]",
    ];
    let (mut random, mut valid) = (Random::new(1), 0);
    for _ in 0..20_000 {
        let mut grid = first_grid(texts[random.below(3)], [Split::Auto, Split::Words][random.below(2)]);
        for _ in 0..1 + random.below(4) {
            let [rows, columns] =
                [(); 2].map(|()| (random.below(4), random.below(3))).map(|(from, more)| [from, from + more]);
            let mark = GridEdit::Mark { role: roles[random.below(roles.len())], rows, columns };
            apply(
                [mark, mark, mark, GridEdit::Transpose, GridEdit::ZeroMeansCannotRun(true)][random.below(5)],
                &mut grid,
            );
        }
        if let Ok((instance, _)) = build(&grid, None) {
            assert_eq!(crate::Instance::from_json(&instance.to_json()), Ok(instance));
            valid += 1;
        }
    }
    assert!(valid > 3000, "only {valid} were valid");
}
