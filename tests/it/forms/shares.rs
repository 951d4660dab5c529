//! A matrix of shares, for the instance on show.

use roundsmith::instance::read;
use roundsmith::{Exact, Instance};

fn shown() -> Instance {
    let jobs = r#"[{ "name": "A", "size": 5 }, { "name": "B", "size": 3 }, { "name": "C", "size": 2, "machines": ["M2"] }]"#;
    Instance::from_json(&format!(r#"{{ "machines": 2, "jobs": {jobs} }}"#)).unwrap()
}

#[test]
fn shares_are_read_in_any_form_and_either_way_round() {
    let quarters = [[2, 1, 0], [2, 3, 4]].map(|shares| shares.map(|share| Exact::new(share, 4)).to_vec());
    for text in [
        "0.5 0.5\n0.25 0.75\n0 1",
        "job,M1,M2,Sum\nA,50%,50%,100%\nB,25 %,75 %,100 %\nC,,100%,100%",
        "½ ½\n¼ ¾\n0 1",
        ",A,B,C\nM1,½,¼,0\nM2,½,¾,1\nΣ,1,1,1",
        "1/2,1/4,0\n1/2,3/4,1",
        "0,5;0,5\n0,25;0,75\n;1",
        "job,M2,M1\nC,1,\nA,.5,.5\nb,0.75,0.25",
        "x_ij,A,B,C\nM1,1/2,1/4,-\nM2,1/2,3/4,1",
        ",0,1\n0,0.5,0.5\n1,0.25,0.75\n2,0.0,1.0",
        "x = np.array([[0.5, 0.25, 0.], [0.5, 0.75, 1.]])",
        "{\"A\": {\"M1\": 0.5, \"M2\": 0.5}, \"B\": {\"M1\": 0.25, \"M2\": 0.75}, \"C\": {\"M2\": 1}}",
        "$x_{ij}$ & 1 & 2 & 3 \\\\ \\hline\n$M_1$ & $\\frac12$ & $\\frac{1}{4}$ & \\\\\n$M_2$ & 1/2 & 3/4 & 1 \\\\",
    ] {
        let instance = read(text.as_bytes(), Some(&shown()))
            .unwrap_or_else(|refusal| panic!("{text}\n{refusal:?}"))
            .instance;
        assert_eq!(instance.marginals().as_deref(), Some(&quarters[..]), "{text}");
        assert_eq!(Instance { given: None, ..instance }, shown());
    }
}

#[test]
fn bad_shares_are_refused_with_the_job() {
    for (text, cause) in [
        ("0.5 0.5\n0.33 0.66\n0 1", "Line 2: The shares of job \"B\" add up to 0.99"),
        (",A,B,C\nM1,0.5,0.5,0\nM2,0.6,0.5,1", "The shares of job \"A\" add up to 1.1"),
        ("0.5 0.5\n1 0\n0.5 0.5", "Job \"C\" has a share on machine \"M1\""),
        ("job,M1,M2\nA,0.5,0.5\nB,1,0", "Job \"C\" has no shares"),
        ("0.5 0.5\n0.25 0.75\n0 1\n1 0", "do not match the instance on show"),
    ] {
        let message = read(text.as_bytes(), Some(&shown())).unwrap_err().error.message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn sizes_are_not_taken_for_shares() {
    for text in
        ["job,M1,M2\nA,1,1\nB,1,-\nC,-,1", "job,M1,M2\nA,0.5,2\nB,1,1\nC,1,1", "name,size\nA,1\nB,1\nC,1"]
    {
        assert!(!read(text.as_bytes(), Some(&shown())).unwrap().instance.has_marginals(), "{text}");
    }
    let small = read(b"job,M1,M2\nA,0.1,0.2\nB,0.3,0.4\nC,0.5,0.6", Some(&shown())).unwrap_err();
    assert!(matches!(&small.readings[..], [sizes] if !sizes.parsed.instance.has_marginals()));
}
