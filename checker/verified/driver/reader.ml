(* The format's section "Form": from JSON to the record that the theorem speaks of. *)

type t = { ring : Ring.t; certificate : Proved.certificate; names : string array }

(* The ids so far, each with its place. *)
type ids = (string, int) Hashtbl.t

let declare (ids : ids) (name : string) : unit = Hashtbl.add ids name (Hashtbl.length ids)

let place (ids : ids) (near : Json.t) (name : string) : Z.t =
  match Hashtbl.find_opt ids name with
  | Some index -> Z.of_int index
  | None -> Shape.breach near (Printf.sprintf "%S is not the id of an input or earlier step" name)

let id (ids : ids) (json : Json.t) : Z.t = place ids json (Shape.string json)

let distinct_ids (ids : ids) (json : Json.t) : Z.t list =
  Shape.map (id ids) (Shape.distinct_strings (Shape.array json))

let read_input (ring : Ring.t) (ids : ids) (json : Json.t) : Proved.written =
  declare ids (Printf.sprintf "f%d" (Hashtbl.length ids + 1));
  Ring.polynomial ring json

let read_step (ring : Ring.t) (ids : ids) (json : Json.t) :
    Proved.written * (Z.t * Proved.written) list =
  Shape.allow_only json [ "id"; "polynomial"; "cofactors" ];
  let read_cofactor (name, cofactor) = (place ids cofactor name, Ring.polynomial ring cofactor) in
  let cofactors = Shape.map read_cofactor (Shape.members (Shape.required json "cofactors")) in
  let own_id = Shape.required json "id" in
  if Hashtbl.mem ids (Ring.name own_id) then Shape.breach own_id "this id is taken";
  declare ids (Ring.name own_id);
  (Ring.polynomial ring (Shape.required json "polynomial"), cofactors)

(* The format counts positions from 1, and the theorem from 0. *)
let read_signature (ring : Ring.t) (rank : int) (entry : Json.t) : Proved.module_term =
  let monomial, position = Shape.pair (Shape.required entry "signature") in
  let i = Shape.integer position in
  if Z.lt i Z.one || Z.gt i (Z.of_int rank) then Shape.breach position "there is no such generator";
  (Ring.monomial ring monomial, Z.pred i)

let read_id_of (ids : ids) (entry : Json.t) : Z.t =
  Shape.allow_only entry [ "id"; "signature" ];
  id ids (Shape.required entry "id")

let read_witness (ids : ids) (entry : Json.t) : Proved.witness =
  match Shape.optional entry "koszul" with
  | None -> ZeroStep (read_id_of ids entry)
  | Some both ->
      Shape.allow_only entry [ "koszul"; "signature" ];
      let a, b = Shape.pair both in
      Koszul (id ids a, id ids b)

let read_module_order (root : Json.t) (json : Json.t) : Proved.module_order_name =
  let choices = Proved.[ ("pot", Pot); ("top", Top); ("schreyer", Schreyer); ("dpot", Dpot) ] in
  match (Shape.one_of choices json, (Shape.required root "order").value) with
  | Dpot, String ("grevlex" | "deglex") -> Dpot
  | Dpot, _ -> Shape.breach json "dpot needs the order grevlex or deglex"
  | name, _ -> name

let read_rewrite_part (root : Json.t) (ring : Ring.t) (ids : ids) (json : Json.t) :
    Proved.rewrite_part =
  Shape.allow_only json
    [ "generators"; "module_order"; "rewrite_order"; "elements"; "syzygies"; "minimal" ];
  let generators =
    match Shape.optional json "generators" with
    | Some listed -> distinct_ids ids listed
    | None -> List.init (List.length (Shape.array (Shape.required root "inputs"))) Z.of_int
  in
  let signature = read_signature ring (List.length generators) in
  let entries key read =
    Shape.map
      (fun entry -> (read ids entry, signature entry))
      (Shape.array (Shape.required json key))
  in
  {
    generators;
    term_order_name = read_module_order root (Shape.required json "module_order");
    ranking =
      Shape.one_of Proved.[ ("rat", Rat); ("add", Add) ] (Shape.required json "rewrite_order");
    elements = entries "elements" read_id_of;
    syzygies = entries "syzygies" read_witness;
    minimal = Shape.flag json "minimal";
  }

let optional_list (root : Json.t) (key : string) (read : Json.t -> 'a) : 'a list =
  match Shape.optional root key with
  | Some json -> Shape.map read (Shape.nonempty_array json)
  | None -> []

let read_basis_part (root : Json.t) (ring : Ring.t) (ids : ids) (basis : Json.t) :
    Proved.basis_part =
  {
    basis = distinct_ids ids basis;
    reduced = Shape.flag root "reduced";
    nonmembers = optional_list root "nonmembers" (Ring.polynomial ring);
    rewriting = Option.map (read_rewrite_part root ring ids) (Shape.optional root "rewrite_basis");
  }

let demand_version_1 (root : Json.t) : unit =
  Shape.one_of [ ("gbcert", ()) ] (Shape.required root "format");
  let version = Shape.required root "version" in
  match Z.to_string (Shape.integer version) with
  | "1" -> ()
  | "2" -> Shape.breach version "version 2 is beyond this checker, which is proved for version 1"
  | _ -> Shape.breach version "there is no such version"

let demand_keys (root : Json.t) : unit =
  let has key = Option.is_some (Shape.optional root key) in
  let about_basis =
    if has "basis" then [ "basis"; "reduced"; "nonmembers"; "rewrite_basis" ] else []
  in
  Shape.allow_only root
    ([ "format"; "version"; "variables"; "characteristic"; "order" ]
    @ [ "inputs"; "steps"; "members"; "meta" ]
    @ about_basis);
  if not (has "basis" || has "members") then Shape.breach root "basis or members must be present";
  Option.iter (fun meta -> ignore (Shape.members meta)) (Shape.optional root "meta")

let read (text : string) : t =
  let root = Json.parse text in
  demand_version_1 root;
  demand_keys root;
  let ring = Ring.read root and ids = Hashtbl.create 64 in
  let inputs = Shape.map (read_input ring ids) (Shape.array (Shape.required root "inputs")) in
  let steps = Shape.map (read_step ring ids) (Shape.array (Shape.required root "steps")) in
  let certificate : Proved.certificate =
    {
      characteristic = ring.characteristic;
      weights = ring.weights;
      ties = ring.ties;
      inputs;
      steps;
      members = optional_list root "members" (id ids);
      about_basis = Option.map (read_basis_part root ring ids) (Shape.optional root "basis");
    }
  in
  let names = Array.make (Hashtbl.length ids) "" in
  Hashtbl.iter (fun name index -> names.(index) <- name) ids;
  { ring; certificate; names }
