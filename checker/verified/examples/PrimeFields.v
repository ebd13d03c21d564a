(** The theorem's hypothesis can be met: Q is a field of characteristic 0, and for each prime p the
    residues are a field of characteristic p. *)
From Coq Require Import QArith Qcanon Znumtheory Lia Eqdep_dec.
From Gbcert Require Export Textbook.
Open Scope Z_scope.

Definition rationals : field.
Proof.
  refine {| field_axioms := Qcft; of_integer a := Q2Qc (inject_Z a) |}.
  - reflexivity.
  - intros a b. apply Q2Qc_eq_iff. cbn [this Q2Qc]. now rewrite !Qred_correct, inject_Z_plus.
  - intros a b. apply Q2Qc_eq_iff. cbn [this Q2Qc]. now rewrite !Qred_correct, inject_Z_mult.
Defined.

Theorem rationals_characteristic : has_characteristic rationals 0.
Proof.
  intros a. cbn [of_integer zero rationals]. rewrite Q2Qc_eq_iff. unfold Qeq. cbn.
  split; [exists 0|intros [q ->]]; lia.
Qed.

Section Residues.
  Variables (p : Z) (p_prime : prime p).

  Lemma p_nonzero : p <> 0.
  Proof. destruct p_prime. lia. Qed.

  Record residue := { representative : Z; is_least : representative mod p = representative }.

  Definition residue_of (a : Z) := {| representative := a mod p; is_least := Zmod_mod a p |}.

  Lemma residue_ext a b : representative a = representative b -> a = b.
  Proof. destruct a, b. cbn. intros <-. f_equal. apply UIP_dec, Z.eq_dec. Qed.

  Lemma residue_surjective r : exists a, r = residue_of a.
  Proof. exists (representative r). apply residue_ext. symmetry. apply is_least. Qed.

  Definition lift (f : Z -> Z -> Z) (a b : residue) :=
    residue_of (f (representative a) (representative b)).

  Lemma lift_add a b : lift Z.add (residue_of a) (residue_of b) = residue_of (a + b).
  Proof. apply residue_ext. symmetry. apply Zplus_mod. Qed.

  Lemma lift_sub a b : lift Z.sub (residue_of a) (residue_of b) = residue_of (a - b).
  Proof. apply residue_ext. symmetry. apply Zminus_mod. Qed.

  Lemma lift_mul a b : lift Z.mul (residue_of a) (residue_of b) = residue_of (a * b).
  Proof. apply residue_ext. symmetry. apply Zmult_mod. Qed.

  Lemma residue_zero a : residue_of a = residue_of 0 <-> (p | a).
  Proof.
    rewrite <- (Z.mod_divide _ _ p_nonzero).
    split; [exact (fun E => f_equal representative E)|intros E; now apply residue_ext].
  Qed.

  (** By Bézout's identity. The gcd is 1 or -1. *)
  Definition inverse (a : residue) :=
    let (u, _, gcd, _, _) := euclid (representative a) p in residue_of (u * gcd).

  Lemma inverse_cancels a : a <> residue_of 0 -> lift Z.mul (inverse a) a = residue_of 1.
  Proof.
    intros Ha. unfold inverse. destruct euclid as [u v gcd Hbezout Hgcd].
    assert (E : a = residue_of (representative a)) by (apply residue_ext; symmetry; apply is_least).
    rewrite E, residue_zero in Ha. rewrite E, lift_mul.
    assert (Hunit : gcd = 1 \/ gcd = - 1).
    { apply (Zis_gcd_unique _ _ _ 1 Hgcd). now apply rel_prime_sym, prime_rel_prime. }
    apply residue_ext. cbn [representative residue_of].
    replace (u * gcd * representative a) with (1 + (- v * gcd) * p)
      by (destruct Hunit; subst gcd; nia).
    apply Z_mod_plus_full.
  Qed.

  Lemma residue_axioms :
    field_theory (residue_of 0) (residue_of 1) (lift Z.add) (lift Z.mul) (lift Z.sub)
      (lift Z.sub (residue_of 0)) (fun a b => lift Z.mul a (inverse b)) inverse eq.
  Proof.
    split; [split| |reflexivity|exact inverse_cancels].
    1-9: repeat (intros r; destruct (residue_surjective r) as [? ->]);
         repeat rewrite ?lift_add, ?lift_sub, ?lift_mul; f_equal; ring.
    rewrite residue_zero. intros H%Z.divide_1_r. destruct p_prime. lia.
  Qed.

  Definition prime_field : field :=
    {| field_axioms := residue_axioms; of_integer := residue_of; of_integer_one := eq_refl;
       of_integer_add a b := eq_sym (lift_add a b); of_integer_mul a b := eq_sym (lift_mul a b) |}.

  Theorem prime_field_characteristic : has_characteristic prime_field p.
  Proof. exact residue_zero. Qed.
End Residues.
