//! The command line, as a user runs it.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

fn run(arguments: &str, input: &str) -> Output {
    run_with(&arguments.split_whitespace().map(String::from).collect::<Vec<_>>(), input)
}

fn run_with(arguments: &[String], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ldg-lab"));
    command.args(arguments).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files"));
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

/// The header, and the numbers of each row.
fn table(arguments: &str, input: &str) -> (String, Vec<Vec<f64>>) {
    let text = printed(arguments, input);
    let (header, rows) = text.split_once('\n').unwrap();
    (header.into(), rows.lines().map(|row| row.split(',').map(|x| x.parse().unwrap()).collect()).collect())
}

#[test]
fn values_are_printed_at_points_and_along_a_line() {
    let solution = "values --mesh house.obj --exact x-2y";
    let is_right = |row: &[f64]| {
        let &[.., x, y, _, u, gx, gy] = row else { return false };
        (u - x + 2.0 * y).hypot(gx - 1.0).hypot(gy + 2.0) < 1e-10
    };
    let (header, rows) = table(&format!("{solution} --at 0.5,0.25 --at 1,1"), "");
    assert!(header == "x,y,cell,u,Gx,Gy" && rows.len() == 2 && rows.iter().all(|row| is_right(row)));
    assert_eq!(
        table(&format!("{solution} --points -"), "\u{feff}x,y\r\n0.5, 0.25 # first\r\n\r\n1\t1").1,
        rows
    );

    let (header, rows) = table(&format!("{solution} --from -1,0.5 --to 3,0.5 --steps 1"), "");
    assert!(header.starts_with("distance,x,y") && rows.iter().all(|row| is_right(row)));
    assert_eq!((rows.len(), rows[0][0], rows[3][0], rows[1][0]), (4, 1.0, 3.0, rows[2][0]));

    for (place, input, cause) in [("--at -1,0", "", "outside"), ("--points -", "1,1\n1;1", "In line 2")] {
        let output = run(&format!("{solution} {place}"), input);
        assert!(output.stdout.is_empty() && String::from_utf8_lossy(&output.stderr).contains(cause));
    }
}

#[test]
fn evolve_reports_and_writes_a_series() {
    let insulated = r#"{"problem": {"f": 2, "neumannWhere": 1}}"#;
    let heat = "evolve - --mesh house.obj --equation heat --initial -1 --until 3";
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let mut arguments: Vec<String> = heat.split(' ').map(String::from).collect();
    arguments.extend([
        "--frames".into(),
        "2".into(),
        "-o".into(),
        folder.join("a&b.pvd").display().to_string(),
    ]);
    let end: Value = serde_json::from_slice(&run_with(&arguments, insulated).stdout).unwrap();
    // u is 5 everywhere, and the house has the area 5.
    assert!((end["integral"].as_f64().unwrap() - 25.0).abs() < 1e-9 && end["time"] == 3.0);
    let series = std::fs::read_to_string(folder.join("a&b.pvd")).unwrap();
    assert_eq!(series.matches("<DataSet").count(), 3);
    assert!(series.contains(r#"timestep="1.5" part="0" file="a&amp;b-0001.vtu""#));
    assert!(std::fs::read_to_string(folder.join("a&b-0002.vtu")).unwrap().contains("lifted_gradient"));

    let blown_up = run(&format!("{heat} --explicit --steps 2"), insulated);
    assert!(
        blown_up.status.success()
            && String::from_utf8_lossy(&blown_up.stderr).contains("warning: The explicit step")
    );
    let endless = run("evolve version-1.json --equation wave --initial x --until 1e9", "");
    assert!(endless.status.code() == Some(1) && String::from_utf8_lossy(&endless.stderr).contains("steps"));
}
