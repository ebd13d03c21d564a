(* The text of a verdict, as gbcheck words it. *)

open Printf

let rule_name : Proved.rule -> string = function
  | FormRule -> "form"
  | IdentityRule -> "identity"
  | BasisRule -> "basis"
  | SignatureRule -> "signature"
  | SyzygyRule -> "syzygy"
  | RewriteRule -> "rewrite"
  | GeneratorsRule -> "generators"
  | CoverRule -> "cover"
  | MinimalRule -> "minimal"
  | InputsRule -> "inputs"
  | BuchbergerRule -> "buchberger"
  | ReducedRule -> "reduced"
  | NonmemberRule -> "nonmember"

let rule_list (rules : Proved.rule list) : string =
  let add names rule =
    if rule = Proved.FormRule || List.mem (rule_name rule) names then names
    else names @ [ rule_name rule ]
  in
  String.concat ", " (List.fold_left add [] rules)

let counted (items : 'a list) (noun : string) : string =
  let count = List.length items in
  sprintf "%d %s%s" count noun (if count = 1 then "" else "s")

let nonmembers (c : Proved.certificate) : Proved.written list =
  match c.about_basis with Some b -> b.nonmembers | None -> []

let claims (c : Proved.certificate) : string list =
  let ideal = "the ideal of the " ^ counted c.inputs "input" in
  let of_rewriting (r : Proved.rewrite_part) =
    sprintf "the list of %s is a rewrite basis%s" (counted r.elements "element")
      (if r.minimal then " and a minimal signature Gröbner basis" else "")
  in
  let of_basis (b : Proved.basis_part) =
    sprintf "the basis of %s is %s Gröbner basis of %s" (counted b.basis "polynomial")
      (if b.reduced then "the reduced" else "a")
      ideal
    :: List.map of_rewriting (Option.to_list b.rewriting)
  in
  let of_list verb items noun =
    if List.length items = 0 then [] else [ sprintf "%s %s the %s" ideal verb (counted items noun) ]
  in
  List.concat_map of_basis (Option.to_list c.about_basis)
  @ of_list "contains" c.members "stated member"
  @ of_list "excludes" (nonmembers c) "stated nonmember"

let ring_text (ring : Ring.t) : string =
  let p = ring.characteristic in
  sprintf "%s[%s]%s"
    (if Z.sign p = 0 then "Q" else sprintf "GF(%s)" (Z.to_string p))
    (String.concat ", " ring.names)
    (if Z.numbits p > 64 then " (probable prime)" else "")

let order_text (ring : Ring.t) : string =
  let name = fst (List.find (fun (_, ties) -> ties = ring.ties) Ring.order_names) in
  let row_text row = sprintf " [%s]" (String.concat "," (List.map Z.to_string row)) in
  if ring.weights = [] then name
  else sprintf "weights%s, ties by %s" (String.concat "" (Shape.map row_text ring.weights)) name

let verified ({ ring; certificate; _ } : Reader.t) (rules : Proved.rule list) (digest : string) :
    string list =
  List.map (( ^ ) "  proved:  ") (claims certificate)
  @ [
      "  ring:    " ^ ring_text ring;
      "  order:   " ^ order_text ring;
      "  rules:   " ^ rule_list rules ^ " (exact)";
      "  checker: extracted from its proof in Coq";
      "  tied to: no problem of yours; the inputs are the certificate's own";
      "  SHA-256: " ^ digest;
    ]

let term_text (ring : Ring.t) (coefficient : Q.t) (m : Proved.monomial) : string =
  let power name e =
    if Z.sign e = 0 then []
    else if Z.equal e Z.one then [ name ]
    else [ name ^ "^" ^ Z.to_string e ]
  in
  let powers = List.concat (List.map2 power ring.names (Ring.exponents ring m)) in
  let size = Q.abs coefficient in
  let factors = if Q.equal size Q.one && powers <> [] then powers else Q.to_string size :: powers in
  (if Q.sign coefficient < 0 then "-" else "+") ^ String.concat "*" factors

let polynomial_text (ring : Ring.t) (written : Proved.written) : string =
  let p = ring.characteristic in
  let order = Proved.order_by ring.size ring.weights ring.ties in
  let Proved.{ numerator; denominator } = Proved.fraction_of ring.size order p written in
  let coefficient c =
    if Z.sign p = 0 then Q.make c denominator
    else Q.of_bigint (Z.erem (Z.mul c (Z.invert denominator p)) p)
  in
  match String.concat "" (Shape.map (fun (c, m) -> term_text ring (coefficient c) m) numerator) with
  | "" -> "0"
  | text when text.[0] = '+' -> String.sub text 1 (String.length text - 1)
  | text -> text

let problem ({ ring; certificate = c; names } : Reader.t) : string list =
  let lines = Array.of_list (Proved.written_lines ring.size c) in
  let show label p = sprintf "    %s = %s" label (polynomial_text ring p) in
  let show_member id = show ("member " ^ names.(Z.to_int id)) lines.(Z.to_int id) in
  (sprintf "  problem: %s, %s" (ring_text ring) (order_text ring)
  :: List.mapi (fun k input -> show names.(k) input) c.inputs)
  @ List.map show_member c.members
  @ List.map (show "nonmember") (nonmembers c)

let is_invisible (code : int) : bool =
  List.exists
    (fun (low, high) -> low <= code && code <= high)
    [ (0x80, 0x9f); (0x61c, 0x61c); (0x200b, 0x200f); (0x2028, 0x202e); (0x2060, 0x206f);
      (0xfeff, 0xfeff); (0xfffe, 0xffff) ]

(* The bytes of the character that starts at [at], if it is UTF-8 beyond ASCII. *)
let multibyte_at (text : string) (at : int) : string option =
  let bytes = Buffer.create 4 in
  match Json.read_multibyte { text; at } bytes with
  | () -> Some (Buffer.contents bytes)
  | exception Refusal.Malformed _ -> None

let code_point (bytes : string) : int =
  let payload = String.fold_left (fun code c -> (code lsl 6) lor (Char.code c land 0x3f)) 0 bytes in
  payload land ((1 lsl ((5 * String.length bytes) + 1)) - 1)

(* A file's name must not forge a line of the verdict, or steer the terminal. *)
let printable (text : string) : string =
  let rec spell at earlier =
    if at = String.length text then String.concat "" (List.rev earlier)
    else
      match (text.[at], multibyte_at text at) with
      | (' ' .. '~' as plain), _ -> spell (at + 1) (String.make 1 plain :: earlier)
      | stray, None -> spell (at + 1) (sprintf "\\x%02x" (Char.code stray) :: earlier)
      | _, Some bytes ->
          let code = code_point bytes in
          let shown = if is_invisible code then sprintf "\\u%04x" code else bytes in
          spell (at + String.length bytes) (shown :: earlier)
  in
  spell 0 []
