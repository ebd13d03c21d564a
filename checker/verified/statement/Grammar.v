(** What the text of a polynomial means: the format's grammar, on the bytes of UTF-8. Each token
    takes the spaces before it. *)
From Gbcert Require Export Claims.

Definition text := list N.

Definition space := 32%N.
Definition star := 42%N.
Definition plus_sign := 43%N.
Definition minus_sign := 45%N.
Definition slash := 47%N.
Definition digit_zero := 48%N.
Definition digit_one := 49%N.
Definition caret := 94%N.

Definition is_digit (c : N) := (N.leb digit_zero c && N.leb c (digit_zero + 9))%bool.
Definition decimal (digits : text) := fold_left (fun n c => 10 * n + (c - digit_zero))%N digits 0%N.

Definition blank (t : text) := Forall (eq space) t.
Definition token (word t : text) := exists spaces, blank spaces /\ t = spaces ++ word.

Definition number (t : text) (n : N) :=
  exists digits,
    token digits t /\ digits <> [] /\ forallb is_digit digits = true /\ n = decimal digits.

Section Grammar.
  Context {vars : variables} (names : list text).

  Definition variable (t : text) (i : nat) :=
    exists name, nth_error names i = Some name /\ token name t.

  Inductive power : text -> monomial -> Prop :=
  | plain_variable a i : variable a i -> power a (variable_power _ i 1)
  | raised_variable a b c i e :
      variable a i -> token [caret] b -> number c e -> power (a ++ b ++ c) (variable_power _ i e).

  Inductive powers : text -> monomial -> Prop :=
  | one_power a s : power a s -> powers a s
  | more_powers a b c s t :
      power a s -> token [star] b -> powers c t -> powers (a ++ b ++ c) (s · t).

  Inductive factor : text -> Z * Z -> Prop :=
  | whole a n : number a n -> factor a (Z.of_N n, 1%Z)
  | ratio a b c n d :
      number a n -> token [slash] b -> number c d -> factor (a ++ b ++ c) (Z.of_N n, Z.of_N d).

  Inductive term : text -> Z * Z * monomial -> Prop :=
  | constant_term a q : factor a q -> term a (q, unity)
  | monic_term a s : powers a s -> term a (1%Z, 1%Z, s)
  | full_term a b c q s : factor a q -> token [star] b -> powers c s -> term (a ++ b ++ c) (q, s).

  Definition negated '((n, d, s) : Z * Z * monomial) := (Z.opp n, d, s).

  (** The terms after the first, and the spaces at the end. *)
  Inductive later_terms : text -> written -> Prop :=
  | no_term a : blank a -> later_terms a []
  | added a b c t p :
      token [plus_sign] a -> term b t -> later_terms c p -> later_terms (a ++ b ++ c) (t :: p)
  | subtracted a b c t p :
      token [minus_sign] a -> term b t -> later_terms c p ->
      later_terms (a ++ b ++ c) (negated t :: p).

  Inductive spells : text -> written -> Prop :=
  | unsigned a b t p : term a t -> later_terms b p -> spells (a ++ b) (t :: p)
  | with_sign a b c t p :
      token [minus_sign] a -> term b t -> later_terms c p -> spells (a ++ b ++ c) (negated t :: p).

  Inductive spells_monomial : text -> monomial -> Prop :=
  | spells_unity a b : token [digit_one] a -> blank b -> spells_monomial (a ++ b) unity
  | spells_powers a b s : powers a s -> blank b -> spells_monomial (a ++ b) s.
End Grammar.
