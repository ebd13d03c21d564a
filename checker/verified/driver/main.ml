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
  "usage: gbcheck-verified [--skip-buchberger] [--show] [--] CERT...\n\
  \       gbcheck-verified --help | --version\n\
   Checks certificates of version 1 with the checker that is proved in Coq.\n\
   Exits with 0 if all are verified, 1 for rejected, 2 for malformed, and 3 at a limit.\n\
  \  --skip-buchberger  Reduce no S-polynomial, given a rewrite basis\n\
  \  --show             Print the certificate's problem\n\
  \  -                  Read standard input"

exception Bad_usage of string

(* With other arguments, --help and --version are refused: their exit code would pass for a
   verdict. [files] holds those so far, last first. *)
let rec parse_arguments (options : options) (files : string list) :
    string list -> options * string list = function
  | [] -> (options, List.rev files)
  | "--" :: rest -> (options, List.rev_append files rest)
  | "--skip-buchberger" :: rest ->
      parse_arguments { options with skip_buchberger = true } files rest
  | "--show" :: rest -> parse_arguments { options with show = true } files rest
  | ("-h" | "--help" | "--version") :: _ ->
      raise (Bad_usage "--help and --version stand alone; write ./ before a file's leading -")
  | word :: _ when word <> "-" && String.starts_with ~prefix:"-" word ->
      raise (Bad_usage ("unknown option " ^ Wording.printable word))
  | file :: rest -> parse_arguments options (file :: files) rest

let run : string list -> int = function
  | [ ("-h" | "--help") ] ->
      print_endline usage;
      0
  | [ "--version" ] ->
      print_endline ("gbcheck-verified " ^ Version.number);
      0
  | arguments ->
      let options, files = parse_arguments { skip_buchberger = false; show = false } [] arguments in
      if files = [] then raise (Bad_usage "name a certificate");
      let outcomes = Shape.map (report options) files in
      if List.length outcomes > 1 then print_tally outcomes;
      List.fold_left (fun worst outcome -> max worst (snd (word_and_code outcome))) 0 outcomes

let complain (message : string) : int =
  (* Otherwise [exit] would try again to write what is left. *)
  close_out_noerr stdout;
  prerr_endline ("gbcheck-verified: " ^ message);
  snd (word_and_code Malformed)

let () =
  (* Nearly all that the checker allocates dies young. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  Sys.set_signal Sys.sigpipe Signal_ignore;
  exit
    (try run (List.tl (Array.to_list Sys.argv)) with
    | Bad_usage message -> complain (message ^ "\n" ^ usage)
    | Sys_error message -> complain ("cannot write the verdict: " ^ message))
