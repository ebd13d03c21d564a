(** Arithmetic of monomials. The tactic [by_exponents] decides its facts, variable by variable. *)
From Gbcert Require Export Fields.

Fixpoint component n (i : nat) : vector n -> N :=
  match n, i with
  | O, _ => fun _ => 0%N
  | S k, O => fst
  | S k, S j => fun s => component k j (snd s)
  end.

Fixpoint all_at_most n : vector n -> vector n -> bool :=
  match n with
  | O => fun _ _ => true
  | S k => fun s t => (N.leb (fst s) (fst t) && all_at_most k (snd s) (snd t))%bool
  end.

Lemma vector_ext n (s t : vector n) :
  (forall i, i < n -> component n i s = component n i t) -> s = t.
Proof.
  induction n as [|n IH]; intros H; destruct s, t; [reflexivity|f_equal].
  - apply (H 0). lia.
  - apply IH. intros i Hi. apply (H (S i)). lia.
Qed.

Lemma component_pointwise f n i s t :
  f 0%N 0%N = 0%N -> component n i (pointwise f n s t) = f (component n i s) (component n i t).
Proof. intros Hf. revert i. induction n as [|n IH]; intros [|i]; cbn; auto. Qed.

Lemma all_at_most_iff n s t :
  all_at_most n s t = true <-> forall i, (component n i s <= component n i t)%N.
Proof.
  induction n as [|n IH]; cbn [all_at_most].
  - split; [intros _ []; cbn; lia|auto].
  - rewrite Bool.andb_true_iff, N.leb_le, IH. split.
    + intros [Hfirst Hrest] [|i]; cbn; auto.
    + intros H. split; [apply (H 0)|intros i; apply (H (S i))].
Qed.

Section Exponents.
  Context {vars : variables}.
  Implicit Types s t : monomial.

  Definition exponent i s := component _ i s.
  Definition quotient : monomial -> monomial -> monomial := pointwise N.sub _.
  Definition lcm : monomial -> monomial -> monomial := pointwise N.max _.
  Definition dividesb : monomial -> monomial -> bool := all_at_most _.

  Lemma monomial_ext s t : (forall i, i < variable_count -> exponent i s = exponent i t) -> s = t.
  Proof. apply vector_ext. Qed.

  Lemma exponent_unity i : exponent i unity = 0%N.
  Proof.
    unfold exponent, unity. revert i. induction variable_count as [|n IH]; intros [|i]; cbn; auto.
  Qed.

  Lemma exponent_times i s t : exponent i (s · t) = (exponent i s + exponent i t)%N.
  Proof. now apply component_pointwise. Qed.

  Lemma exponent_quotient i s t : exponent i (quotient s t) = (exponent i s - exponent i t)%N.
  Proof. now apply component_pointwise. Qed.

  Lemma exponent_lcm i s t : exponent i (lcm s t) = N.max (exponent i s) (exponent i t).
  Proof. now apply component_pointwise. Qed.

  Lemma divides_by_exponents s t :
    (forall i, i < variable_count -> (exponent i s <= exponent i t)%N) -> s ∣ t.
  Proof.
    intros H. exists (quotient t s). apply monomial_ext. intros i Hi%H.
    rewrite exponent_times, exponent_quotient. lia.
  Qed.

  Lemma exponent_divides i s t : s ∣ t -> (exponent i s <= exponent i t)%N.
  Proof. intros [q <-]. rewrite exponent_times. lia. Qed.

  Lemma dividesb_iff s t : dividesb s t = true <-> s ∣ t.
  Proof.
    unfold dividesb. rewrite all_at_most_iff. split.
    - intros H. apply divides_by_exponents. intros i _. apply H.
    - intros H i. now apply exponent_divides.
  Qed.
End Exponents.

Global Hint Rewrite @exponent_unity @exponent_times @exponent_quotient @exponent_lcm : exponents.

(** Proves [s = t] or [s ∣ t] from the hypotheses of those two forms. *)
Ltac by_exponents :=
  let i := fresh "i" in
  first [apply monomial_ext | apply divides_by_exponents]; intros i _;
  repeat match goal with
  | H : _ ∣ _ |- _ => generalize (exponent_divides i _ _ H); clear H
  | H : ?s = _ |- _ => generalize (f_equal (exponent i) H); clear H
  end;
  autorewrite with exponents; lia.

Section Laws.
  Context {vars : variables}.
  Implicit Types (s t m : monomial) (u v : module_term).

  Lemma times_comm s t : s · t = t · s.
  Proof. by_exponents. Qed.

  Lemma times_assoc m s t : (m · s) · t = m · s · t.
  Proof. by_exponents. Qed.

  Lemma unity_times s : unity · s = s.
  Proof. by_exponents. Qed.

  Lemma times_unity s : s · unity = s.
  Proof. by_exponents. Qed.

  Lemma quotient_times s t : s ∣ t -> quotient t s · s = t.
  Proof. intros. by_exponents. Qed.

  Lemma term_ext u v : fst u = fst v -> snd u = snd v -> u = v.
  Proof. apply injective_projections. Qed.

  Lemma term_times_assoc s t u : s • t • u = (s · t) • u.
  Proof. apply term_ext; [symmetry; apply times_assoc|reflexivity]. Qed.

  Lemma term_times_swap s t u : s • t • u = t • s • u.
  Proof. now rewrite !term_times_assoc, times_comm. Qed.

  Lemma term_divides_trans u v w : term_divides u v -> term_divides v w -> term_divides u w.
  Proof. intros [s <-] [t <-]. exists (t · s). now rewrite term_times_assoc. Qed.

  Definition term_dividesb u v := (N.eqb (snd u) (snd v) && dividesb (fst u) (fst v))%bool.

  Lemma term_dividesb_sound u v : term_dividesb u v = true -> term_divides u v.
  Proof.
    intros [Hposition%N.eqb_eq [q Hq]%dividesb_iff]%andb_prop. exists q. now apply term_ext.
  Qed.
End Laws.
