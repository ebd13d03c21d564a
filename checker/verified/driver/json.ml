(* Strict JSON, with the place of each value. OCaml's JSON libraries accept more than the format
   allows, or read every number as a float. *)

type t = { offset : int; value : value }

and value =
  | Null
  | Boolean of bool
  | Integer of Z.t
  | Real
  | String of string
  | Array of t list
  | Object of (string * t) list

type cursor = { text : string; mutable at : int }

let max_depth : int = 32
let fail (c : cursor) (message : string) : 'a = Refusal.malformed c.at message

(* NUL is valid nowhere in JSON, so it can stand for the end. *)
let peek (c : cursor) : char = if c.at < String.length c.text then c.text.[c.at] else '\000'
let advance (c : cursor) : unit = c.at <- c.at + 1

let accept (c : cursor) (word : string) : bool =
  let size = String.length word in
  let found = c.at + size <= String.length c.text && String.sub c.text c.at size = word in
  if found then c.at <- c.at + size;
  found

let expect (c : cursor) (word : string) : unit =
  if not (accept c word) then fail c ("expected " ^ word)

let skip_white_space (c : cursor) : unit =
  while String.contains " \t\r\n" (peek c) do
    advance c
  done

let is_digit (character : char) : bool = '0' <= character && character <= '9'

let read_digits (c : cursor) : unit =
  if not (is_digit (peek c)) then fail c "expected a digit";
  while is_digit (peek c) do
    advance c
  done

let read_number (c : cursor) : value =
  let start = c.at in
  ignore (accept c "-");
  if not (accept c "0") then read_digits c;
  let end_of_integer = c.at in
  if accept c "." then read_digits c;
  if accept c "e" || accept c "E" then (
    ignore (accept c "+" || accept c "-");
    read_digits c);
  let numeral = String.sub c.text start (c.at - start) in
  if not (Float.is_finite (float_of_string numeral)) then
    Refusal.malformed start "this number is too large";
  if c.at = end_of_integer then Integer (Z.of_string_base 10 numeral) else Real

let read_code_unit (c : cursor) : int =
  let unit = ref 0 in
  for _ = 1 to 4 do
    match String.index_opt "0123456789abcdef" (Char.lowercase_ascii (peek c)) with
    | Some digit ->
        unit := (16 * !unit) + digit;
        advance c
    | None -> fail c "expected a hexadecimal digit"
  done;
  !unit

let read_code_point (c : cursor) : Uchar.t =
  let first = read_code_unit c in
  if Uchar.is_valid first then Uchar.of_int first
  else
    let second = if first < 0xdc00 && accept c "\\u" then read_code_unit c else 0 in
    if second < 0xdc00 || second > 0xdfff then fail c "a lone surrogate";
    Uchar.of_int (0x10000 + ((first - 0xd800) lsl 10) + (second - 0xdc00))

let read_escape (c : cursor) (contents : Buffer.t) : unit =
  if accept c "u" then Buffer.add_utf_8_uchar contents (read_code_point c)
  else
    match String.index_opt "\"\\/bfnrt" (peek c) with
    | Some place ->
        Buffer.add_char contents "\"\\/\b\012\n\r\t".[place];
        advance c
    | None -> fail c "an unknown escape"

(* The range of the second byte rules out overlong forms and surrogates. *)
let read_multibyte (c : cursor) (contents : Buffer.t) : unit =
  let any = ('\x80', '\xbf') in
  let followers =
    match peek c with
    | '\xc2' .. '\xdf' -> [ any ]
    | '\xe0' -> [ ('\xa0', '\xbf'); any ]
    | '\xed' -> [ ('\x80', '\x9f'); any ]
    | '\xe1' .. '\xef' -> [ any; any ]
    | '\xf0' -> [ ('\x90', '\xbf'); any; any ]
    | '\xf1' .. '\xf3' -> [ any; any; any ]
    | '\xf4' -> [ ('\x80', '\x8f'); any; any ]
    | _ -> fail c "this is not UTF-8"
  in
  let take (low, high) =
    if peek c < low || peek c > high then fail c "this is not UTF-8";
    Buffer.add_char contents (peek c);
    advance c
  in
  List.iter take (('\xc2', '\xf4') :: followers)

let read_string (c : cursor) : string =
  expect c "\"";
  let contents = Buffer.create 16 in
  while peek c <> '"' do
    match peek c with
    | '\000' .. '\031' -> fail c "a control character, or the end of the file, inside a string"
    | '\x80' .. '\xff' -> read_multibyte c contents
    | '\\' ->
        advance c;
        read_escape c contents
    | character ->
        Buffer.add_char contents character;
        advance c
  done;
  advance c;
  Buffer.contents contents

let read_items (c : cursor) (closer : string) (read_item : unit -> 'a) : 'a list =
  let rec continue earlier =
    let items = read_item () :: earlier in
    if accept c "," then continue items
    else if accept c closer then List.rev items
    else fail c ("expected , or " ^ closer)
  in
  skip_white_space c;
  if accept c closer then [] else continue []

let rec read_value (c : cursor) (depth : int) : t =
  skip_white_space c;
  let offset = c.at in
  if depth > max_depth && String.contains "[{" (peek c) then
    Refusal.limit offset "JSON is nested deeper than 32";
  let value =
    if accept c "{" then Object (read_members c depth)
    else if accept c "[" then Array (read_items c "]" (fun () -> read_value c (depth + 1)))
    else if accept c "true" then Boolean true
    else if accept c "false" then Boolean false
    else if accept c "null" then Null
    else if peek c = '"' then String (read_string c)
    else if peek c = '-' || is_digit (peek c) then read_number c
    else fail c "expected a value"
  in
  skip_white_space c;
  { offset; value }

and read_members (c : cursor) (depth : int) : (string * t) list =
  let seen = Hashtbl.create 8 in
  read_items c "}" (fun () ->
      skip_white_space c;
      let offset = c.at in
      let key = read_string c in
      if Hashtbl.mem seen key then Refusal.malformed offset "this key is repeated";
      Hashtbl.add seen key ();
      skip_white_space c;
      expect c ":";
      (key, read_value c (depth + 1)))

let parse (text : string) : t =
  let c = { text; at = 0 } in
  ignore (accept c "\xef\xbb\xbf");
  let root = read_value c 1 in
  if c.at < String.length text then fail c "text after the certificate";
  root
