//! The command line, as a user runs it.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

fn run(arguments: &str, input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ldg-lab"));
    command
        .args(arguments.split_whitespace())
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files"));
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

fn printed(arguments: &str, input: &str) -> String {
    let output = run(arguments, input);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn report(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&printed(arguments, input)).unwrap()
}

#[test]
fn a_saved_scene_of_version_1_is_solved() {
    let report = report("solve version-1.json", "");
    assert_eq!([&report["cells"], &report["unknowns"], &report["interiorFaces"]], [3, 18, 3]);
    assert!(report["errorL2"].as_f64().unwrap() < 1e-10);
}

#[test]
fn flags_replace_parts_of_the_scene() {
    let flags = "--mesh house.ele --degree 3 --lifting k --method sipg --penalty 40";
    let scene = report(&format!("export version-1.json {flags} --format scene"), "");
    assert_eq!([&scene["lifting"], &scene["method"], &scene["problem"]["exact"]], ["k", "sipg", "x² − 3xy"]);
    assert_eq!((&scene["degree"], &scene["penalty"]), (&3.into(), &40.0.into()));
    assert_eq!(scene["mesh"]["vertices"][4], serde_json::json!([1.0, 3.0]));
}

#[test]
fn a_scene_from_standard_input_needs_no_mesh_of_its_own() {
    let report = report("solve - --mesh spindle.node", r#"{"problem": {"f": 0, "g": 3}}"#);
    assert!((report["normL2"].as_f64().unwrap() - 18f64.sqrt()).abs() < 1e-10);
}

#[test]
fn analyse_finds_the_kernel_of_the_criss_cross_mesh() {
    let mesh = "v -1 -1\nv 1 -1\nv 1 1\nv -1 1\nv 0 0\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5";
    assert_eq!(report("analyse --mesh - --lifting k", mesh)["kernelDimension"], 2);
    assert!((report("analyse --mesh -", mesh)["stabilityLower"].as_f64().unwrap() - 0.910).abs() < 5e-4);
}

#[test]
fn converge_prints_rates() {
    let arguments = "converge --mesh house.obj --exact -sin(x)exp(y) --levels 4";
    let finest = &report(arguments, "")["levels"][3];
    assert!(
        (finest["rateL2"].as_f64().unwrap() - 2.0).abs() < 0.15 && finest["errorL2"].as_f64().unwrap() < 0.1
    );
    assert_eq!(printed(&format!("{arguments} --format csv"), "").lines().count(), 5);
    assert!(printed(&format!("{arguments} --format latex"), "").contains(r"\begin{tabular}"));
}

#[test]
fn export_tells_the_format_from_the_extension() {
    for (extension, start) in
        [("json", "{"), ("msh", "$Mesh"), ("vtu", "<?xml"), ("mtx", "%%Matrix"), ("tex", r"\doc")]
    {
        let path = format!("{}/house.{extension}", env!("CARGO_TARGET_TMPDIR"));
        let mesh = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/house.mesh");
        let output =
            Command::new(env!("CARGO_BIN_EXE_ldg-lab")).args(["export", mesh, "-o", &path]).output().unwrap();
        assert_eq!(
            (&output.stdout[..], &output.stderr[..]),
            (&b""[..], &b"note: Split 1 quadrilateral into triangles.\n"[..])
        );
        assert!(std::fs::read_to_string(path).unwrap().starts_with(start));
    }
}

#[test]
fn bad_input_gets_one_message_and_no_report() {
    let cases = [
        ("solve missing.json", "", 1, "Cannot read missing.json"),
        ("solve -", r#"{"mesh": 1, "version": 9}"#, 1, "newer"),
        ("solve --mesh house.obj --degree 7", "", 1, "from 1 to 6"),
        ("solve --mesh house.obj --exact sin(x", "", 1, "not closed"),
        ("solve house.obj --mesh house.off", "", 1, "house.obj: A scene is a JSON object"),
        ("converge version-1.json --levels 40", "", 1, "unknowns"),
        ("export version-1.json -o out.doc", "", 1, "--format"),
        ("solve version-1.json --lifting k+2", "", 2, "k+1"),
        ("solve", "", 2, "--mesh"),
    ];
    for (arguments, input, code, cause) in cases {
        let output = run(arguments, input);
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(code), 0), "{arguments}");
        assert!(message.contains(cause) && (code == 2 || message.lines().count() == 1), "{message}");
    }
}
