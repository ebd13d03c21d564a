(** A written polynomial, brought to one denominator. *)
From Gbcert Require Export Claims Sparse Searches.

Section Program.
  Context {vars : variables} {order : comparable monomial} (modulus : Z).

  Record fraction := { numerator : sparse; denominator : Z }.

  Definition common_multiple (numbers : list Z) := fold_right Z.lcm 1%Z numbers.
  Definition denominators (p : written) := map (fun '(_, b, _) => b) p.

  Definition is_defined (p : written) :=
    forallb (fun b => negb (vanishes modulus b)) (denominators p).

  Definition scaled_terms (d : Z) (p : written) := map (fun '(a, b, m) => ((a * (d / b))%Z, m)) p.

  Definition fraction_of (p : written) :=
    let d := common_multiple (denominators p) in
    {| numerator := collect modulus (scaled_terms d p) []; denominator := d |}.
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.

  Definition denotes (p : fraction) (f : polynomial) :=
    normal (numerator p) /\ of_integer (denominator p) <> 0 /\
    forall w, eval w (value (numerator p)) = of_integer (denominator p) * eval w f.

  Lemma denotes_stands_for p f : denotes p f -> stands_for (numerator p) f.
  Proof. intros (? & ? & ?). split; eauto. Qed.

  Lemma common_multiple_divisible numbers d : In d numbers -> (d | common_multiple numbers)%Z.
  Proof.
    induction numbers as [|a numbers IH]; [easy|]. intros [->|H]; [apply Z.divide_lcm_l|].
    eapply Z.divide_trans; [now apply IH|apply Z.divide_lcm_r].
  Qed.

  Lemma common_multiple_nonzero numbers :
    (forall d, In d numbers -> of_integer d <> 0) -> of_integer (common_multiple numbers) <> 0.
  Proof.
    induction numbers as [|a numbers IH]; cbn [In]; intros H; [cbn; now rewrite of_integer_one|].
    apply (divisor_nonzero _ (a * common_multiple numbers)).
    - apply Z.lcm_least; [apply Z.divide_factor_l|apply Z.divide_factor_r].
    - rewrite of_integer_mul. auto.
  Qed.

  Lemma value_scaled_terms w d p :
    of_integer d <> 0 -> (forall b, In b (denominators p) -> (b | d)%Z) ->
    eval w (value (scaled_terms d p)) = of_integer d * eval w (meaning K p).
  Proof.
    intros Hd. induction p as [|[[a b] m] p IH]; intros H; [cbn; ring|].
    assert (Hdivides : (b | d)%Z) by (apply H; now left).
    pose proof (divisor_nonzero _ _ Hdivides Hd) as Hb.
    cbn [scaled_terms meaning map]. rewrite value_cons, eval_cons.
    fold (scaled_terms d p) (meaning K p). rewrite IH by (intros; apply H; now right).
    rewrite of_integer_mul, of_integer_div by assumption. now field.
  Qed.

  Theorem fraction_of_denotes p :
    is_defined modulus p = true -> denotes (fraction_of modulus p) (meaning K p).
  Proof.
    intros Hdefined.
    assert (Hd : of_integer (common_multiple (denominators p)) <> 0).
    { apply common_multiple_nonzero.
      intros d Hd%(all_pass _ _ _ Hdefined) Hzero%(vanishes_iff Hmodulus).
      now rewrite Hzero in Hd. }
    repeat split; [now apply (normal_collect Hmodulus)|assumption|].
    intros w. cbn [fraction_of numerator denominator].
    rewrite (value_collect Hmodulus), value_scaled_terms by auto using common_multiple_divisible.
    cbn. ring.
  Qed.
End Proofs.
