(** A certificate of version 1, and what it claims. An id is a place in the list of the inputs
    followed by the steps. *)
From Gbcert Require Export Textbook.

(** * The orders that a certificate can name *)
Notation "c 'or_else' d" := (match c with Eq => d | Lt => Lt | Gt => Gt end)
  (at level 80, right associativity).

Fixpoint degree n : vector n -> N :=
  match n with O => fun _ => 0%N | S k => fun s => (fst s + degree k (snd s))%N end.
Fixpoint weight n (row : list Z) : vector n -> Z :=
  match n, row with
  | S k, w :: rest => fun s => (w * Z.of_N (fst s) + weight k rest (snd s))%Z
  | _, _ => fun _ => 0%Z
  end.
Fixpoint lex n : vector n -> vector n -> comparison :=
  match n with
  | O => fun _ _ => Eq
  | S k => fun s t => (fst s ?= fst t)%N or_else lex k (snd s) (snd t)
  end.
Fixpoint revlex n : vector n -> vector n -> comparison :=
  match n with
  | O => fun _ _ => Eq
  | S k => fun s t => revlex k (snd s) (snd t) or_else (fst t ?= fst s)%N
  end.

Inductive order_name := Lex | Deglex | Grevlex.
Inductive module_order_name := Pot | Top | Schreyer | Dpot.

Section Certificate.
  Context {vars : variables}.

  Fixpoint order_by (rows : list (list Z)) (ties : order_name) (s t : monomial) : comparison :=
    match rows, ties with
    | row :: rest, _ => (weight _ row s ?= weight _ row t)%Z or_else order_by rest ties s t
    | [], Lex => lex _ s t
    | [], Deglex => (degree _ s ?= degree _ t)%N or_else lex _ s t
    | [], Grevlex => (degree _ s ?= degree _ t)%N or_else revlex _ s t
    end.

  (** [heads] are the leading monomials of the generators. *)
  Definition module_order_by (order : comparable monomial) name (heads : list monomial)
      (u v : module_term) : comparison :=
    let head (u : module_term) := fst u · entry unity heads (snd u) in
    match name with
    | Pot => (snd u ?= snd v)%N or_else compare (fst u) (fst v)
    | Top => compare (fst u) (fst v) or_else (snd u ?= snd v)%N
    | Schreyer => compare (head u) (head v) or_else (snd u ?= snd v)%N
    | Dpot => (degree _ (head u) ?= degree _ (head v))%N or_else
              (snd u ?= snd v)%N or_else compare (fst u) (fst v)
    end.

  (** * The certificate. A polynomial lists its terms: numerator, denominator and monomial. *)
  Definition written := list (Z * Z * monomial).
  Inductive witness := ZeroStep (id : N) | Koszul (a b : N).

  Record rewrite_part := {
    generators : list N; term_order_name : module_order_name; ranking : rewrite_order;
    elements : list (N * module_term); syzygies : list (witness * module_term); minimal : bool }.
  Record basis_part := {
    basis : list N; reduced : bool; nonmembers : list written; rewriting : option rewrite_part }.
  Record certificate := {
    characteristic : Z; weights : list (list Z); ties : order_name;
    inputs : list written; steps : list (written * list (N * written));
    members : list N; about_basis : option basis_part }.

  (** * Its claims, over a field K *)
  Context (K : field) (c : certificate).

  Definition meaning (p : written) : polynomial :=
    map (fun '(a, b, m) => (div (of_integer a) (of_integer b), m)) p.
  Definition polynomial_of id := meaning (entry [] (inputs c ++ map fst (steps c)) id).

  Let F := map meaning (inputs c).

  Definition rewrite_claims (order : comparable monomial) (r : rewrite_part) :=
    let h := map polynomial_of (generators r) in
    let term_order : comparable module_term :=
      module_order_by order (term_order_name r) (map lm h) in
    let G := map (fun '(id, u) => {| sig := u; poly := polynomial_of id |}) (elements r) in
    module_order term_order /\
    (forall p, ideal h p <-> ideal F p) /\
    rewrite_basis h (ranking r) G /\
    signature_basis h G /\
    syzygy_basis h (map snd (syzygies r)) /\
    (minimal r = true -> is_minimal G).

  Definition basis_claims (order : comparable monomial) (b : basis_part) :=
    let G := map polynomial_of (basis b) in
    groebner_basis G F /\
    (reduced b = true -> is_reduced G) /\
    (forall p, In p (nonmembers b) -> ~ ideal F (meaning p)) /\
    (forall r, rewriting b = Some r -> rewrite_claims order r).

  Definition claims :=
    let order := order_by (weights c) (ties c) in
    monomial_order order /\
    (forall id, In id (members c) -> ideal F (polynomial_of id)) /\
    (forall b, about_basis c = Some b -> basis_claims order b).
End Certificate.
