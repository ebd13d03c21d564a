(** Top-reduction without fractions. The remainder is alike to the dividend, modulo multiples of
    the divisors that do not lead above it. *)
From Gbcert Require Export Sparse.

Section Program.
  Context {vars : variables} {order : comparable monomial} (modulus : Z).

  Definition scaled (c : Z) (p : sparse) := if Z.eqb c 1 then p else multiple modulus c unity p.

  (** Cancels the leading term of [p] by a multiple of [g]. *)
  Definition cancel (p g : sparse) : sparse :=
    match p, g with
    | (c, m) :: p', (d, t) :: g' =>
        let common := Z.gcd c d in
        plus modulus (scaled (d / common) p') (multiple modulus (- (c / common)) (quotient m t) g')
    | _, _ => p
    end.

  Definition reduces (m : monomial) (g : sparse) :=
    match g with [] => false | (_, t) :: _ => dividesb t m end.

  Variable divisors : list sparse.

  (** At most 2^depth steps. The flag says that no further one is possible. *)
  Fixpoint reduce (depth : nat) (p : sparse) : bool * sparse :=
    match depth with
    | O => if is_zero p then (true, p)
           else match find (reduces (leading p)) divisors with
                | Some g => (false, cancel p g)
                | None => (true, p)
                end
    | S less => let '(finished, q) := reduce less p in if finished then (true, q) else reduce less q
    end.

  Definition remainder (p : sparse) := snd (reduce 64 p).
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.

  Lemma scaled_spec c m p :
    within (fun t => t ≺ m) p -> normal p ->
    within (fun t => t ≺ m) (scaled modulus c p) /\ normal (scaled modulus c p) /\
    forall w, eval w (value (scaled modulus c p)) = of_integer c * eval w (value p).
  Proof.
    intros Hlower Hnormal. unfold scaled. destruct (Z.eqb_spec c 1) as [->|_]; repeat split; auto.
    - intros w. rewrite of_integer_one. ring.
    - rewrite <- (unity_times m). now apply within_multiple.
    - now apply (normal_multiple Hmodulus).
    - intros w. now rewrite (value_multiple Hmodulus), shift_unity.
  Qed.

  Lemma cancel_spec p g :
    normal p -> normal g -> is_zero p = false -> reduces (leading p) g = true ->
    let r := cancel modulus p g in
    normal r /\ within (fun t => t ≺ leading p) r /\
    exists a b, a <> 0 /\ b <> 0 /\ forall w,
      eval w (value r) =
      a * eval w (value p) - b * eval w (shift (quotient (leading p) (leading g)) (value g)).
  Proof.
    destruct p as [|[c m] p], g as [|[d t] g]; try easy. cbn [leading reduces cancel].
    intros (Hc & Hp & Hnp) (Hd & Hg & Hng) _ Hdivides%dividesb_iff%quotient_times.
    pose proof (divisor_nonzero _ _ (Z.gcd_divide_l c d) Hc) as Hcommon.
    destruct (scaled_spec (d / Z.gcd c d) m p Hp Hnp) as (Hlower & Hnormal & E). repeat split.
    - apply (normal_plus Hmodulus); auto using (normal_multiple Hmodulus).
    - apply (within_plus Hmodulus); [assumption|]. set (s := quotient m t) in *.
      rewrite <- Hdivides. now apply within_multiple.
    - exists (of_integer d / of_integer (Z.gcd c d)), (of_integer c / of_integer (Z.gcd c d)).
      repeat split; auto. intros w.
      rewrite (value_plus Hmodulus), E, (value_multiple Hmodulus), !eval_shift, !value_cons,
        Hdivides.
      rewrite of_integer_opp, !of_integer_div by auto using Z.gcd_divide_l, Z.gcd_divide_r.
      now field.
  Qed.

  (** [small] may be "below the lcm of an S-pair", or hold of every monomial. *)
  Variables (divisors : list sparse) (small : monomial -> Prop) (V : polynomial -> Prop).
  Context {closed : subspace V}.
  Hypothesis small_downward : forall s t, s ≺ t -> small t -> small s.
  Hypothesis divisors_normal : forall g, In g divisors -> normal g.
  Hypothesis small_multiples :
    forall g s, In g divisors -> small (s · leading g) -> V (shift s (value g)).

  Lemma reduce_spec depth : forall p,
    normal p -> within small p ->
    let r := snd (reduce modulus divisors depth p) in
    normal r /\ within small r /\ alike V (value r) (value p).
  Proof.
    induction depth as [|depth IH]; intros p Hnormal Hsmall; cbn [reduce].
    - destruct (is_zero p) eqn:Hnonzero; [cbn [snd]; auto using alike_refl|].
      destruct find as [g|] eqn:Hfound; cbn [snd]; [|auto using alike_refl].
      apply find_some in Hfound as [Hg Hreduces].
      assert (Hhead : small (leading p))
        by (destruct p as [|[]]; [|apply within_cons in Hsmall]; easy).
      destruct (cancel_spec p g) as (Hr & Hlower & a & b & Ha & _ & E); auto.
      repeat split; [assumption|revert Hlower; apply within_weaken; eauto|].
      exists a, (scale (- b) (shift (quotient (leading p) (leading g)) (value g))).
      repeat split; auto.
      + apply subspace_scale, small_multiples; [assumption|]. rewrite quotient_times; [assumption|].
        destruct g as [|[d t] g]; [easy|now apply dividesb_iff].
      + intros w. rewrite E, eval_scale. ring.
    - pose proof (IH p Hnormal Hsmall) as Hfirst.
      destruct (reduce modulus divisors depth p) as [[|] q]; [exact Hfirst|].
      destruct Hfirst as (Hq & Hqsmall & Halike). destruct (IH q Hq Hqsmall) as (? & ? & ?).
      repeat split; auto. now apply alike_trans with (value q).
  Qed.

  Theorem remainder_spec p :
    normal p -> within small p ->
    normal (remainder modulus divisors p) /\
    alike V (value (remainder modulus divisors p)) (value p).
  Proof.
    intros Hnormal Hsmall. unfold remainder.
    now destruct (reduce_spec 64 p Hnormal Hsmall) as (? & _ & ?).
  Qed.

  Theorem zero_remainder p :
    normal p -> within small p -> is_zero (remainder modulus divisors p) = true -> V (value p).
  Proof.
    intros Hnormal Hsmall. destruct (remainder_spec p Hnormal Hsmall) as [_ Halike%alike_sym].
    destruct remainder; [intros _|easy]. apply (alike_member _ _ Halike), subspace_nil.
  Qed.
End Proofs.
Global Opaque remainder.
