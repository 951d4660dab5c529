//! A reading is sure only if the input accounts for it.

use roundsmith::Instance;
use roundsmith::instance::interpret;

use super::samples::meant;
use super::{is_among, is_sure, offers, outcome};

#[test]
fn what_the_input_says_is_sure() {
    for (text, sizes) in [
        ("7 5 4 9", "7 5 4 9 @3"),
        ("4 2\n7 5 4 9", "7 5 4 9 @2"),
        ("Report 2024\njob,size,due,notes\nA,7,30,rush\nB,5,12,", "7 5 @3"),
        ("m = 2\njob,lathe,mill\nA,4,6\nB,7,3\nC,8,2", "4 6; 7 3; 8 2"),
        ("| job | M1 | M2 |\n| - | - | - |\n| A | 4 | - |\n| B | 7 | 3 |", "4 -; 7 3"),
        ("|size|\n|-|\n|7|\n|2½|", "7 5/2 @3"),
        ("job,size,machines\nA,4,Line A\nB,6,Line A Line B", "4 -; 6 6"),
        ("m = 3\njob,size,machines\nA,4,M1\nB,6,M1 M3", "4 - -; 6 - 6"),
        ("job;size;;machines;jobs\nA;7;;2;3\nB;5;;;\nC;4;;;", "7 5 4 @2"),
        ("job,size,,\nA,7,,m = 2\nB,5,,", "7 5 @2"),
        ("machines,2,,job,size\n,,,A,7\n,,,B,5", "7 5 @2"),
        ("m = 2\njob,l,m\nA,4,\nB,7,3\nC,8,", "4 -; 7 3; 8 -"),
        ("job,size\nA,7\n\nB,5\nC,4", "7 5 4 @3"),
        ("size,,m,2\n7\n5", "7 5 @2"),
        ("param p default 9: M1 M2 :=\nA 4 .\nB . 3;", "4 9; 9 3"),
        ("m = 2\nJob  Line A  Line B\nA  4  6\nB  7  3", "4 6; 7 3"),
        ("job,size,machines\nA,7,2\nB,5,\nC,4,", "7 5 4 @2"),
        ("job,size\nA,7\nB,5\n,\nNumber of machines,2", "7 5 @2"),
        ("m = 3\np = [5, 8]\neligible = [[1], [1, 3]]", "5 - -; 8 - 8"),
        ("p = [5, 8]\nallowed = [[True, False], [True, True]]", "5 -; 8 8"),
        (
            "machines = ['saw', 'mill']\np = {'A': 5, 'B': 8}\neligible = {'B': ['saw'], 'A': ['mill']}",
            "- 5; 8 -",
        ),
        (r#"{"m": 2, "p": [[4, 6], [7, 3], [8, 2]], "eligible": [[0], [0, 1], [1]]}"#, "4 -; 7 3; - 2"),
        ("set JOBS := A B;\nparam m := 2;\nparam p := A 7 B 5;", "7 5 @2"),
        ("data;\nparam m := 2;\nparam: JOBS: p due :=\nA 7 30\nB 5 12;\nend;", "7 5 @2"),
        ("param p (tr): A B C :=\nM1 4 7 .\nM2 6 3 2;", "4 6; 7 3; - 2"),
        ("param p :=\nA M1 4\nA M2 6\nB M2 3;", "4 6; - 3"),
    ] {
        assert_eq!(outcome(text).map_err(|refusal| refusal.error), Ok(meant(sizes)), "{text}");
        assert!(is_sure(text), "{text}");
    }
}

#[test]
fn a_guess_is_not_sure_and_comes_with_what_else_fits() {
    for (text, doubt, other) in [
        ("订单,时间,交期\n甲,12,30\n乙,7,18\n丙,9,40", "taken for machines", Some("12 7 9 @3")),
        ("lathe,mill\n4,6\n7,3\n8,2", "taken for machines", Some("4 7 8; 6 3 2")),
        ("2\n4\n7\n5\n4\n9", "may hold counts", Some("2 4 7 5 4 9 @3")),
        ("2 4 7 5 4 9", "may hold counts", Some("7 5 4 9 @2")),
        ("4 3\n4 6 9\n7 3 5\n8 2 6\n5 5 1", "which count", Some("4 7 8 5; 6 3 2 5; 9 5 6 1")),
        ("job,size,machines\nA,4,big lathe\nB,6,small mill", "A space", Some("4 -; - 6")),
        ("job,size,Makine\nA,4,M1\nB,6,M1 M2", "where each job can run", Some("4 -; 6 6")),
        ("job,size,saw,mill\nA,4,x,\nB,6,x,x", "where each job can run", Some("4 -; 6 6")),
        ("job,size,machines\nA,4,2\nB,6,2", "their count", Some("4 6 @2")),
        ("5,0\n0,7\n4,6", "decimal marks", Some("5 -; - 7; 4 6")),
        ("1.5\n1\n\n12\n7\n9", "between them", None),
        ("job,size\nA,7\nB,5\n\nM1,2\nM2,1", "between them", None),
        ("2\n4\n1\n1.5\n12\n7\n9\n5", "may count the others", None),
        ("job,start,end\nA,0,5\nB,5,12", "nothing calls them sizes", None),
        ("job,size\nA,5\nB,7\nToplam,12", "\"Toplam\"", None),
        ("job,size,machines\nA,4,M1-M3\nB,6,M2", "one machine", None),
        ("m = 3\np = [5, 8]\neligible = [[1], [1, 2]]", "numbered from 1", None),
        ("m = 2\njobs = [(5, [1]), (3, [2]), (4, [1])]", "the job's machines", None),
        ("1 2 3\n4 5 6\n7", "one list of sizes", None),
        ("job,size,Menge\nA,4,20\nB,6,30", "\"20\" on line 2", None),
        ("Makine sayısı: 2\njob,size\nA,4\nB,6", "line 1 was left out", None),
        ("k = 2\np = [4, 6]", "line 1 was left out", None),
        ("NaN\n4\n5", "\"NaN\"", None),
        ("job,size\nA,4\nB,6\nTotal,11", "\"Total\"", None),
        ("p = [4, 6]\np.pop()", "may change", None),
        ("p p_cmax 2 2\n4 6", "closing 0", None),
        ("4 2\n7 5 4 9\n13", "known optimum", None),
    ] {
        let taken =
            interpret(text.as_bytes(), None).unwrap_or_else(|refusal| panic!("{text}\n{}", refusal.error));
        assert!(taken.doubt.as_ref().is_some_and(|why| why.contains(doubt)), "{text}\n{:?}", taken.doubt);
        assert!(other.is_none_or(|other| is_among(&taken.others, &meant(other))), "{text}");
    }
}

#[test]
fn a_refusal_names_the_cause_and_offers_what_was_likely_meant() {
    for (text, cause, offered) in [
        ("job,M1,M2\nA,5,-1\nB,0,7", "not positive", "5 -; - 7"),
        ("m = 2\np = [5, 8]\nE = [[0], [0, 1]]", "\"E\"", "5 -; 8 8"),
        ("job,machine,time\nA,M1,4\nA,M2,6\nB,M2,7", "used twice", "4 6; - 7"),
        ("def cost(p):\n    return 2 * sum(p) + 1\nm = 2\np = [9, 4]", "no code is run", "9 4 @2"),
        (
            r#"{"m": 2, "jobs": [{"p": 5, "eligible": [0]}, {"p": 8, "eligible": [0, 1]}]}"#,
            "unknown field",
            "5 -; 8 8",
        ),
    ] {
        let refusal = outcome(text).unwrap_err();
        assert!(
            refusal.error.message.contains(cause) && offers(&refusal, &meant(offered)),
            "{text}\n{}",
            refusal.error
        );
    }
}

#[test]
fn brackets_are_blamed_only_if_they_do_not_match() {
    for (text, is_open) in [
        ("p = [[4, 6], [7, 3]", true),
        ("p = deque([9, 4])", false),
        ("p = [7, 5] * 2", false),
        ("p = [1,, 2]", false),
    ] {
        assert_eq!(outcome(text).unwrap_err().error.message.contains("bracket"), is_open, "{text}");
    }
}

#[test]
fn a_table_is_not_called_code_for_the_brackets_in_a_name() {
    for (text, cause) in [
        ("job,size\nTask [1],7\nTask [2],soon", "\"soon\", is not a number"),
        ("job,M1 [min],M2 [min]\nA,7,3\nB,soon,4", "\"soon\", is not a number"),
        ("job,size\n\u{1b}[32mA\u{1b}[0m,7\nB,5", "control character"),
    ] {
        let error = outcome(text).unwrap_err().error;
        assert!(error.message.contains(cause), "{text}\n{error}");
    }
}

#[test]
fn a_tuple_may_end_in_the_machines_of_its_job() {
    for text in ["jobs = [(5, [0]), (3, [0, 1])]", "jobs = [('A', 5, ['saw']), ('B', 3, ['saw', 'mill'])]"] {
        assert_eq!(outcome(text).map_err(|refusal| refusal.error), Ok(meant("5 -; 3 3")), "{text}");
    }
}

#[test]
fn shares_beside_the_sizes_are_offered() {
    let taken = interpret("job,size,M1,M2,Sum\nA,4,½,50%,1\nB,3,1,,1".as_bytes(), None).unwrap();
    let document = r#"{"machines": 2, "jobs": [{"name": "A", "size": 4}, {"name": "B", "size": 3}],
        "marginals": {"A": {"M1": 0.5, "M2": 0.5}, "B": {"M1": 1}}}"#;
    assert!(taken.doubt.is_some());
    assert_eq!(taken.others[0].parsed.instance, Instance::from_json(document).unwrap());
}
