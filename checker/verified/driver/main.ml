(* gbcheck-verified: for each certificate, run the proved checker and print the verdict. *)

open Printf

type options = { skip_buchberger : bool; show : bool }
type outcome = Verified | Rejected | Malformed | Limit

(* [remark] continues the first line. *)
type verdict = { outcome : outcome; remark : string; lines : string list }

let word_and_code : outcome -> string * int = function
  | Verified -> ("VERIFIED", 0)
  | Rejected -> ("REJECTED", 1)
  | Malformed -> ("MALFORMED", 2)
  | Limit -> ("LIMIT", 3)

let refusal (outcome : outcome) (message : string) : verdict =
  { outcome; remark = ": " ^ message; lines = [] }

let contents (file : string) : string =
  let channel = if file = "-" then stdin else open_in_bin file in
  let text = Buffer.create 65536 in
  let rec read_all () =
    match Buffer.add_channel text channel 65536 with
    | () -> read_all ()
    | exception End_of_file -> Buffer.contents text
  in
  Fun.protect ~finally:(fun () -> close_in_noerr channel) read_all

let check_text (options : options) (text : string) : verdict =
  let document = Reader.read text in
  match Proved.check document.ring.size options.skip_buchberger document.certificate with
  | Verified rules ->
      let lines = Wording.verified document rules (Sha256.to_hex (Sha256.string text)) in
      let problem = if options.show then Wording.problem document else [] in
      { outcome = Verified; remark = ""; lines = lines @ problem }
  | Rejected (rule, culprit) ->
      let place = Option.fold ~none:"" ~some:(fun id -> " at " ^ document.names.(Z.to_int id)) in
      refusal Rejected (sprintf "rule %s: it fails%s" (Wording.rule_name rule) (place culprit))

let check_file (options : options) (file : string) : verdict =
  try
    let text = contents file in
    let located offset message =
      let line, column = Refusal.line_and_column text offset in
      sprintf "line %d, column %d: %s" line column message
    in
    try check_text options text with
    | Refusal.Malformed (offset, message) -> refusal Malformed (located offset message)
    | Refusal.Limit (offset, message) -> refusal Limit (located offset message)
  with
  | Sys_error message -> refusal Malformed ("cannot read it: " ^ Wording.printable message)
  | Stack_overflow -> refusal Limit "out of stack; ulimit -s gives more"
  | Out_of_memory -> refusal Limit "out of memory"

let report (options : options) (file : string) : outcome =
  let { outcome; remark; lines } = check_file options file in
  let first = sprintf "%s %s%s" (fst (word_and_code outcome)) (Wording.printable file) remark in
  List.iter print_endline (first :: lines);
  outcome

let print_tally (outcomes : outcome list) : unit =
  let count wanted = List.length (List.filter (( = ) wanted) outcomes) in
  printf "%d certificates: %d verified, %d rejected, %d malformed, %d at a limit\n%!"
    (List.length outcomes) (count Verified) (count Rejected) (count Malformed) (count Limit)

let usage : string =
  "usage: gbcheck-verified [--skip-buchberger] [--show] CERT...\n\
   Checks certificates of version 1 with the checker that is proved in Coq.\n\
   Exits with 0 if all are verified, 1 for rejected, 2 for malformed, and 3 at a limit."

let parse_arguments () : options * string list =
  let skip_buchberger = ref false and show = ref false and files = ref [] in
  let add_file file = files := file :: !files in
  let print_version () =
    print_endline ("gbcheck-verified " ^ Version.number);
    exit 0
  in
  let flags =
    Arg.align
      [
        ("--skip-buchberger", Set skip_buchberger, " Reduce no S-polynomial, given a rewrite basis");
        ("--show", Set show, " Print the certificate's problem");
        ("--version", Unit print_version, " Print the version");
        ("-", Unit (fun () -> add_file "-"), " Read standard input");
        ("--", Rest add_file, " Take what follows as files");
      ]
  in
  Arg.parse flags add_file usage;
  if !files = [] then (
    Arg.usage flags usage;
    exit (snd (word_and_code Malformed)));
  ({ skip_buchberger = !skip_buchberger; show = !show }, List.rev !files)

let () =
  (* Nearly all that the checker allocates dies young. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  let options, files = parse_arguments () in
  let outcomes = Shape.map (report options) files in
  if List.length outcomes > 1 then print_tally outcomes;
  exit (List.fold_left (fun worst outcome -> max worst (snd (word_and_code outcome))) 0 outcomes)
