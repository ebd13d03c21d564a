(* A certificate's variables, field and order, and the strings that are read by them. *)

type t = {
  names : string list;
  spellings : Proved.text list;
  size : Proved.nat;
  characteristic : Z.t;
  weights : Z.t list list;
  ties : Proved.order_name;
}

let max_variables : int = 4096
let power_of_two (exponent : int) : Z.t = Z.shift_left Z.one exponent
let max_exponent : Z.t = power_of_two 24

let order_names : (string * Proved.order_name) list =
  [ ("lex", Lex); ("deglex", Deglex); ("grevlex", Grevlex) ]

let bytes (text : string) : Proved.text =
  let list = ref [] in
  for at = String.length text - 1 downto 0 do
    list := Z.of_int (Char.code text.[at]) :: !list
  done;
  !list

(* The text is valid UTF-8, in which the letters beyond ASCII take two bytes. *)
let name (json : Json.t) : string =
  let text = Shape.string json in
  let rec is_valid_from at =
    at = String.length text
    ||
    match text.[at] with
    | 'A' .. 'Z' | 'a' .. 'z' | '_' -> is_valid_from (at + 1)
    | '0' .. '9' -> at > 0 && is_valid_from (at + 1)
    | '\xc3' .. '\xdf' as first ->
        let code = ((Char.code first land 0x1f) lsl 6) lor (Char.code text.[at + 1] land 0x3f) in
        code <= 0x52f && code <> 0xd7 && code <> 0xf7 && is_valid_from (at + 2)
    | _ -> false
  in
  if text = "" || not (is_valid_from 0) then Shape.breach json "this is not a name";
  text

(* GMP's test is Baillie-PSW, which is exact below 2^64, and then some rounds of Miller-Rabin. *)
let read_characteristic (json : Json.t) : Z.t =
  let digits = Shape.string json in
  if digits = "" || not (String.for_all Json.is_digit digits) then
    Shape.breach json "expected a string of digits";
  let p = Z.of_string_base 10 digits in
  if Z.gt p (power_of_two 4096) then Refusal.limit json.offset "the characteristic is above 2^4096";
  if Z.sign p > 0 && Z.probab_prime p 32 = 0 then
    Shape.breach json "the characteristic is neither 0 nor a prime";
  p

let read_row (count : int) (json : Json.t) : Z.t list =
  let read_weight (item : Json.t) =
    let weight = Shape.integer item in
    if Z.gt (Z.abs weight) (power_of_two 31) then
      Refusal.limit item.offset "a weight is above 2^31";
    weight
  in
  if List.length (Shape.array json) <> count then
    Shape.breach json "expected one weight for each variable";
  List.map read_weight (Shape.array json)

let read_order (count : int) (json : Json.t) : Z.t list list * Proved.order_name =
  match json.value with
  | String _ -> ([], Shape.one_of order_names json)
  | _ ->
      Shape.allow_only json [ "weights"; "ties" ];
      ( Shape.map (read_row count) (Shape.array (Shape.required json "weights")),
        Shape.one_of order_names (Shape.required json "ties") )

let read (root : Json.t) : t =
  let variables = Shape.required root "variables" and order = Shape.required root "order" in
  let names = Shape.map name (Shape.distinct_strings (Shape.nonempty_array variables)) in
  if List.length names > max_variables then
    Refusal.limit variables.offset "there are more than 4,096 variables";
  let size = List.fold_left (fun n _ -> Proved.S n) O names in
  let characteristic = read_characteristic (Shape.required root "characteristic") in
  let weights, ties = read_order (List.length names) order in
  if not (Proved.variables_exceed_unity size weights ties) then
    Shape.breach order "this is not a well-order";
  { names; spellings = List.map bytes names; size; characteristic; weights; ties }

let exponents (ring : t) (m : Proved.monomial) : Z.t list = Proved.exponents ring.size m

let demand_small (ring : t) (json : Json.t) (m : Proved.monomial) : unit =
  if List.exists (Z.lt max_exponent) (exponents ring m) then
    Refusal.limit json.offset "an exponent is above 2^24"

let parse (parser : Proved.text -> 'a Proved.parsed) (json : Json.t) : 'a =
  let text = Shape.string json in
  match parser (bytes text) with
  | Read (result, _) -> result
  | Stuck rest ->
      let _, place = Refusal.line_and_column text (String.length text - List.length rest) in
      Shape.breach json (Printf.sprintf "this string leaves the grammar at its character %d" place)

let monomial (ring : t) (json : Json.t) : Proved.monomial =
  let m = parse (Proved.read_monomial ring.size ring.spellings) json in
  demand_small ring json m;
  m

let polynomial (ring : t) (json : Json.t) : Proved.written =
  let p = parse (Proved.read_polynomial ring.size ring.spellings) json in
  List.iter (fun (_, m) -> demand_small ring json m) p;
  if not (Proved.is_defined ring.size ring.characteristic p) then
    Shape.breach json "a denominator is zero in the field";
  p
