(* Demands on the type of a JSON value. *)

let breach (json : Json.t) (message : string) : 'a = Refusal.malformed json.offset message

(* [List.map] would need a stack as deep as the list is long. Items are taken in their order. *)
let map (f : 'a -> 'b) (items : 'a list) : 'b list = List.rev (List.rev_map f items)

let string (json : Json.t) : string =
  match json.value with String text -> text | _ -> breach json "expected a string"

let integer (json : Json.t) : Z.t =
  match json.value with Integer n -> n | _ -> breach json "expected an integer"

let boolean (json : Json.t) : bool =
  match json.value with Boolean b -> b | _ -> breach json "expected true or false"

let array (json : Json.t) : Json.t list =
  match json.value with Array items -> items | _ -> breach json "expected an array"

let nonempty_array (json : Json.t) : Json.t list =
  match array json with [] -> breach json "expected one or more items" | items -> items

let pair (json : Json.t) : Json.t * Json.t =
  match array json with [ a; b ] -> (a, b) | _ -> breach json "expected two items"

let members (json : Json.t) : (string * Json.t) list =
  match json.value with Object members -> members | _ -> breach json "expected an object"

let optional (json : Json.t) (key : string) : Json.t option = List.assoc_opt key (members json)

let required (json : Json.t) (key : string) : Json.t =
  match optional json key with Some value -> value | None -> breach json (key ^ " is missing")

let flag (json : Json.t) (key : string) : bool =
  Option.fold ~none:false ~some:boolean (optional json key)

let allow_only (json : Json.t) (keys : string list) : unit =
  let demand_known (key, value) =
    if not (List.mem key keys) then breach value (Printf.sprintf "unexpected key %S" key)
  in
  List.iter demand_known (members json)

let one_of (choices : (string * 'a) list) (json : Json.t) : 'a =
  match List.assoc_opt (string json) choices with
  | Some choice -> choice
  | None -> breach json ("expected " ^ String.concat " or " (List.map fst choices))

let distinct_strings (items : Json.t list) : Json.t list =
  let seen = Hashtbl.create 16 in
  let note item =
    if Hashtbl.mem seen (string item) then breach item "this is listed twice";
    Hashtbl.add seen (string item) ()
  in
  List.iter note items;
  items
