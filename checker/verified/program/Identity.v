(** The rule [identity]: a step is the sum that it names, of earlier polynomials. *)
From Gbcert Require Export Fractions Nested.

Section Program.
  Context {vars : variables} {order : comparable monomial} (modulus : Z).

  (** By id: a denominator and a numerator. *)
  Variable nested_line : N -> Z * nested variable_count.

  Definition summand_denominator '((id, q) : N * fraction) :=
    (denominator q * fst (nested_line id))%Z.

  Definition scaled_sum (d : Z) (summands : list (N * fraction)) :=
    fold_right
      (fun '((id, q) as summand) =>
         add_product (d / summand_denominator summand) (numerator q) (snd (nested_line id)))
      (nothing _) summands.

  Definition sums_to_zero (cofactors : list (N * written)) :=
    let summands := map (fun '(id, q) => (id, fraction_of modulus q)) cofactors in
    all_vanish modulus _ (scaled_sum (common_multiple (map summand_denominator summands)) summands).

  Definition identity_holds '((id, cofactors) : N * list (N * written)) :=
    forallb (fun '(used, _) => N.ltb used id) cofactors &&
    sums_to_zero ((id, [((-1)%Z, 1%Z, unity)]) :: cofactors).
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.
  Variable meant : N -> polynomial.
  Implicit Type w : monomial -> scalar.

  Definition combination (cofactors : list (N * written)) :=
    flat_map (fun '(id, q) => product (meaning K q) (meant id)) cofactors.

  Definition all_defined (cofactors : list (N * written)) :=
    forall id q, In (id, q) cofactors -> is_defined modulus q = true.

  Variable nested_line : N -> Z * nested variable_count.
  Hypothesis nested_meant : forall id,
    of_integer (fst (nested_line id)) <> 0 /\
    forall w, eval_nested _ w (snd (nested_line id)) =
              of_integer (fst (nested_line id)) * eval w (meant id).

  Let summands_of := map (fun '((id, q) : N * written) => (id, fraction_of modulus q)).

  Lemma eval_scaled_sum w d cofactors :
    all_defined cofactors -> of_integer d <> 0 ->
    (forall s, In s (summands_of cofactors) -> (summand_denominator nested_line s | d)%Z) ->
    eval_nested _ w (scaled_sum nested_line d (summands_of cofactors)) =
    of_integer d * eval w (combination cofactors).
  Proof.
    intros Hdefined Hd. induction cofactors as [|[id q] rest IH]; intros Hdivides.
    - cbn. rewrite eval_nothing. ring.
    - destruct (fraction_of_denotes Hmodulus q (Hdefined id q (or_introl eq_refl)))
        as (_ & Hq & Eq).
      destruct (nested_meant id) as [Hline Eline].
      pose proof (Hdivides _ (or_introl eq_refl)) as Hfirst.
      unfold scaled_sum, summands_of, combination in *. cbn [map fold_right flat_map].
      rewrite eval_add_product, IH; [|intros ? ? ?; eapply Hdefined; right; eassumption|
                                      intros; apply Hdivides; now right].
      rewrite of_integer_div by eauto using divisor_nonzero.
      rewrite Eq, eval_app, eval_product, (eval_scaled _ _ _ _ (fun s => Eline _)).
      cbn [summand_denominator]. rewrite of_integer_mul. unfold monomial. now field.
  Qed.

  Lemma sums_to_zero_sound cofactors w :
    all_defined cofactors -> sums_to_zero modulus nested_line cofactors = true ->
    eval w (combination cofactors) = 0.
  Proof.
    intros Hdefined Hzero%(all_vanish_sound _ Hmodulus _ w). fold summands_of in Hzero.
    set (d := common_multiple _) in Hzero.
    assert (Hd : of_integer d <> 0).
    { apply common_multiple_nonzero.
      intros e (s & <- & ([id q] & <- & Hin%Hdefined)%in_map_iff)%in_map_iff.
      cbn [summand_denominator]. rewrite of_integer_mul.
      apply mul_nonzero; [now apply (fraction_of_denotes Hmodulus)|apply nested_meant]. }
    rewrite eval_scaled_sum in Hzero; auto.
    - apply NNPP. intros H. revert Hzero. now apply mul_nonzero.
    - intros s Hs. now apply common_multiple_divisible, in_map.
  Qed.

  Theorem identity_sound id cofactors :
    all_defined cofactors -> identity_holds modulus nested_line (id, cofactors) = true ->
    meant id ≡ combination cofactors /\ forall used q, In (used, q) cofactors -> (used < id)%N.
  Proof.
    intros Hdefined [Hearlier Hzero]%andb_prop. split.
    - apply same_iff. intros w. apply (sums_to_zero_sound _ w) in Hzero.
      + unfold combination in *. cbn [flat_map meaning map] in Hzero.
        rewrite eval_app, eval_product, eval_cons, <- eval_shift, shift_unity in Hzero.
        change (-1)%Z with (Z.opp 1) in Hzero.
        rewrite of_integer_opp, of_integer_one, eval_nil in Hzero.
        rewrite (Radd_comm (F_R field_axioms)) in Hzero. rewrite (move_right _ _ _ Hzero).
        field. apply one_nonzero.
      + intros used q [[= _ <-]|Hin]; [|now apply (Hdefined used)].
        cbn. rewrite andb_true_r. apply negb_true_iff, not_true_iff_false.
        rewrite (vanishes_iff Hmodulus), of_integer_one. auto.
    - intros used q Hin%(all_pass _ _ _ Hearlier). now apply N.ltb_lt.
  Qed.
End Proofs.
