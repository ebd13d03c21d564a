(** The notions of the statement, as the textbooks define them. Nothing here knows the checker. *)
From Coq Require Export List ZArith Field ClassicalDescription.
Export ListNotations.

(** * Fields *)
Class field := {
  scalar : Type;
  zero : scalar; one : scalar; opp : scalar -> scalar; inv : scalar -> scalar;
  add : scalar -> scalar -> scalar; sub : scalar -> scalar -> scalar;
  mul : scalar -> scalar -> scalar; div : scalar -> scalar -> scalar;
  field_axioms : field_theory zero one add mul sub opp div inv eq;
  of_integer : Z -> scalar;
  of_integer_one : of_integer 1 = one;
  of_integer_add a b : of_integer (a + b) = add (of_integer a) (of_integer b);
  of_integer_mul a b : of_integer (a * b) = mul (of_integer a) (of_integer b) }.

Definition has_characteristic (K : field) (p : Z) := forall a, of_integer a = zero <-> (p | a)%Z.

(** * Monomials are vectors of exponents. The module term [(s, i)] is s·e_i, with i from 0. *)
Class variables := { variable_count : nat }.
Fixpoint vector n : Type := match n with O => unit | S k => N * vector k end.
Fixpoint zeros n : vector n := match n with O => tt | S k => (0%N, zeros k) end.
Fixpoint variable_power n (i : nat) (e : N) : vector n :=
  match n, i with
  | O, _ => tt
  | S k, O => (e, zeros k)
  | S k, S j => (0%N, variable_power k j e)
  end.
Fixpoint pointwise (f : N -> N -> N) n : vector n -> vector n -> vector n :=
  match n with
  | O => fun _ _ => tt
  | S k => fun s t => (f (fst s) (fst t), pointwise f k (snd s) (snd t))
  end.

Definition monomial {_ : variables} := vector variable_count.
Definition unity {_ : variables} : monomial := zeros _.
Definition times {_ : variables} : monomial -> monomial -> monomial := pointwise N.add _.
Infix "·" := times (at level 41, right associativity).
Definition divides {_ : variables} (s t : monomial) := exists q, q · s = t.
Infix "∣" := divides (at level 70).

Definition module_term {_ : variables} : Type := monomial * N.
Definition term_times {_ : variables} s (u : module_term) : module_term := (s · fst u, snd u).
Infix "•" := term_times (at level 41, right associativity).
Definition term_divides {_ : variables} (u v : module_term) := exists q, q • u = v.

(** * Orders *)
Class comparable X := compare : X -> X -> comparison.
Definition less {X} {_ : comparable X} (x y : X) := compare x y = Lt.
Infix "≺" := less (at level 70).
Definition at_most {X} {_ : comparable X} (x y : X) := x ≺ y \/ x = y.
Infix "≼" := at_most (at level 70).

Class total_order X {order : comparable X} : Prop := {
  compare_equal (x y : X) : compare x y = Eq <-> x = y;
  compare_opposite (x y : X) : compare y x = CompOpp (compare x y);
  less_transitive (x y z : X) : x ≺ y -> y ≺ z -> x ≺ z }.

Class monomial_order {vars : variables} (order : comparable monomial) : Prop := {
  monomials_total :> total_order monomial;
  less_times m s t : s ≺ t -> m · s ≺ m · t;
  unity_least s : unity ≼ s }.

Class module_order {vars : variables} {order : comparable monomial}
    (term_order : comparable module_term) : Prop := {
  terms_total :> total_order module_term;
  less_term_times m u v : u ≺ v -> m • u ≺ m • v;
  less_term_factor s t u : s ≺ t -> s • u ≺ t • u }.

(** Item i of a list, counted from 0. *)
Fixpoint entry {A} (default : A) (items : list A) (i : N) : A :=
  match items with
  | [] => default
  | item :: rest => if N.eqb i 0 then item else entry default rest (N.pred i)
  end.

(** * Finite sums of terms c·x. Appending two lists adds them, and [[]] is zero. *)
Section Sums.
  Context {K : field} {X : Type}.
  Definition sum := list (scalar * X).
  Fixpoint coefficient (p : sum) (x : X) : scalar :=
    match p with
    | [] => zero
    | (c, y) :: q => add (if excluded_middle_informative (y = x) then c else zero) (coefficient q x)
    end.
  Definition same (p q : sum) := forall x, coefficient p x = coefficient q x.
  Definition occurs (x : X) (p : sum) := coefficient p x <> zero.
  Definition leads {_ : comparable X} x p := occurs x p /\ forall y, occurs y p -> y ≼ x.
  Definition scale c (p : sum) : sum := map (fun '(d, x) => (mul c d, x)) p.
End Sums.
Arguments sum {K} X.
Infix "≡" := same (at level 70).

(** The linear map that takes each x to [f x]. *)
Definition extend {K : field} {X Y} (f : X -> sum Y) (p : sum X) : sum Y :=
  flat_map (fun '(c, x) => scale c (f x)) p.

(** * Polynomials, ideals and Gröbner bases *)
Section Polynomials.
  Context {K : field} {vars : variables} {order : comparable monomial}.
  Definition polynomial := sum monomial.
  Definition shift s (p : polynomial) : polynomial := map (fun '(c, t) => (c, s · t)) p.
  Definition product (p q : polynomial) : polynomial := extend (fun s => shift s q) p.

  (** The greatest monomial that occurs, or 1 if none does. *)
  Definition lm (p : polynomial) : monomial :=
    let greater t m := if excluded_middle_informative (occurs t p /\ m ≺ t) then t else m in
    fold_right greater unity (map snd p).

  Definition ideal (F : list polynomial) (p : polynomial) :=
    exists summands,
      incl (map snd summands) F /\ p ≡ flat_map (fun '(q, f) => product q f) summands.

  Definition groebner_basis (G F : list polynomial) :=
    (forall g, In g G -> ideal F g /\ ~ g ≡ []) /\
    (forall p, ideal F p -> ~ p ≡ [] -> exists g, In g G /\ lm g ∣ lm p).

  Definition is_reduced (G : list polynomial) :=
    forall before g after, G = before ++ g :: after ->
      coefficient g (lm g) = one /\
      forall other m, In other (before ++ after) -> occurs m g -> ~ lm other ∣ m.

  (** * Signatures, in the free module whose unit vectors map to the polynomials [h] *)
  Context {term_order : comparable module_term} (h : list polynomial).
  Definition in_module (u : module_term) := (snd u < N.of_nat (length h))%N.
  Definition image (u : module_term) := shift (fst u) (entry [] h (snd u)).
  Definition represents (v : sum module_term) (p : polynomial) :=
    (forall u, occurs u v -> in_module u) /\ p ≡ extend image v.
  Definition has_signature p u := exists v, represents v p /\ leads u v.

  Record signed := { sig : module_term; poly : polynomial }.
  Definition well_signed (G : list signed) :=
    NoDup (map sig G) /\ forall g, In g G -> has_signature (poly g) (sig g) /\ ~ poly g ≡ [].

  (** A multiple of [g] has the leading monomial [m] and the signature [u]. *)
  Definition reaches (g : signed) m u := exists s, s · lm (poly g) = m /\ s • sig g = u.

  Definition signature_basis (G : list signed) :=
    well_signed G /\
    forall p u, has_signature p u -> ~ p ≡ [] -> exists g v, In g G /\ reaches g (lm p) v /\ v ≼ u.

  Definition is_minimal (G : list signed) :=
    forall before g after other v, G = before ++ g :: after -> In other (before ++ after) ->
      reaches other (lm (poly g)) v -> sig g ≺ v.

  Inductive rewrite_order := Rat | Add.
  Definition outranks (rank : rewrite_order) (b a : signed) :=
    match rank with
    | Add => sig a ≺ sig b
    | Rat => let (u, v) := (lm (poly b) • sig a, lm (poly a) • sig b) in
             u ≺ v \/ u = v /\ sig a ≺ sig b
    end.

  (** Each term is a syzygy's signature, or has a canonical rewriter [a] whose multiple is not
      regular top-reducible. *)
  Definition rewrite_basis rank (G : list signed) :=
    well_signed G /\
    forall u, in_module u -> has_signature [] u \/
      exists a m, In a G /\ reaches a m u /\
        (forall b, In b G -> term_divides (sig b) u -> ~ outranks rank b a) /\
        (forall b v, In b G -> reaches b m v -> ~ v ≺ u).

  (** These are the signatures of a Gröbner basis of the syzygies. *)
  Definition syzygy_basis (signatures : list module_term) :=
    (forall z, In z signatures -> has_signature [] z) /\
    (forall u, has_signature [] u -> exists z, In z signatures /\ term_divides z u).
End Polynomials.
