(** Notation for a field, and the few facts about it that [ring] and [field] do not give. *)
From Coq Require Export Lia Classical.
From Gbcert Require Export Textbook.

Declare Scope field_scope.
Delimit Scope field_scope with K.
Notation "0" := zero : field_scope.
Notation "1" := one : field_scope.
Notation "- a" := (opp a) : field_scope.
Infix "+" := add : field_scope.
Infix "-" := sub : field_scope.
Infix "*" := mul : field_scope.
Infix "/" := div : field_scope.

Section Fields.
  Context {K : field}.
  Add Field scalars : field_axioms.
  Open Scope field_scope.

  Lemma one_nonzero : 1 <> 0.
  Proof. exact (F_1_neq_0 field_axioms). Qed.

  Lemma mul_nonzero a b : a <> 0 -> b <> 0 -> a * b <> 0.
  Proof.
    intros Ha Hb Hab. apply Hb.
    replace b with (a * b / a) by (field; assumption).
    rewrite Hab. field. assumption.
  Qed.

  Lemma factor_nonzero a b : a * b <> 0 -> a <> 0 /\ b <> 0.
  Proof. intros Hab. split; intros ->; apply Hab; ring. Qed.

  Lemma div_nonzero a b : a <> 0 -> b <> 0 -> a / b <> 0.
  Proof.
    intros Ha Hb. apply (factor_nonzero b).
    replace (b * (a / b)) with a by (field; assumption). assumption.
  Qed.

  Lemma opp_nonzero a : a <> 0 -> - a <> 0.
  Proof.
    intros Ha. apply (factor_nonzero (- (1))).
    replace (- (1) * - a) with a by ring. assumption.
  Qed.

  Lemma move_right a b c : a + b = c -> a = c - b.
  Proof. intros <-. ring. Qed.

  Lemma of_integer_zero : of_integer 0 = 0.
  Proof.
    rewrite (move_right _ _ _ (eq_sym (of_integer_add 0 1))). cbn [Z.add]. ring.
  Qed.

  Lemma of_integer_opp a : of_integer (- a) = - of_integer a.
  Proof.
    rewrite (move_right _ _ _ (eq_sym (of_integer_add (- a) a))).
    rewrite Z.add_opp_diag_l, of_integer_zero. ring.
  Qed.

  Lemma divisor_nonzero d a : (d | a)%Z -> of_integer a <> 0 -> of_integer d <> 0.
  Proof. intros [q ->]. rewrite of_integer_mul. apply factor_nonzero. Qed.

  Lemma of_integer_div d a :
    (d | a)%Z -> of_integer d <> 0 -> of_integer (a / d) = of_integer a / of_integer d.
  Proof.
    intros [q ->] Hd. rewrite Z.div_mul, of_integer_mul.
    - field. assumption.
    - intros ->. apply Hd, of_integer_zero.
  Qed.

  Context {p : Z} (Hp : has_characteristic K p).

  Lemma of_integer_mod a : of_integer (a mod p) = of_integer a.
  Proof.
    rewrite (Z_div_mod_eq_full a p) at 2.
    rewrite of_integer_add, of_integer_mul, (proj2 (Hp p) (Z.divide_refl p)). ring.
  Qed.

  Lemma mod_zero_iff a : (a mod p = 0)%Z <-> of_integer a = 0.
  Proof.
    split.
    - intros Ha. rewrite <- of_integer_mod, Ha. apply of_integer_zero.
    - intros [q ->]%Hp. apply Z_mod_mult.
  Qed.
End Fields.

Global Hint Resolve one_nonzero mul_nonzero div_nonzero opp_nonzero : core.
