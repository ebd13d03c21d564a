(** The rules on a basis, but for Buchberger's: [basis], [inputs], [generators], [cover], [reduced]
    and [nonmember]. *)
From Gbcert Require Export Division Fractions Ideals.

Section Program.
  Context {vars : variables} {order : comparable monomial} (modulus : Z) (line : N -> fraction).

  Definition at_id id := numerator (line id).

  Definition is_nonzero id := negb (is_zero (at_id id)).

  Definition reduces_to_zero (divisors : list sparse) id :=
    is_zero (remainder modulus divisors (at_id id)).

  Definition is_covered (basis : list sparse) id := existsb (reduces (leading (at_id id))) basis.

  Definition is_monic id :=
    match at_id id with
    | [] => false
    | (c, _) :: _ => vanishes modulus (c + - denominator (line id))
    end.

  Definition is_reduced_by (p g : sparse) :=
    negb (existsb (fun term => dividesb (leading g) (snd term)) p).

  Definition reduced_holds (ids : list N) :=
    forallb is_monic ids && all_others (fun a b => is_reduced_by (at_id a) (at_id b)) ids.

  Definition is_outside (basis : list sparse) (p : written) :=
    let r := remainder modulus basis (numerator (fraction_of modulus p)) in
    negb (is_zero r) && negb (existsb (reduces (leading r)) basis).
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.
  Context {line : N -> fraction} {meant : N -> polynomial}.
  Hypothesis line_meant : forall id, denotes (line id) (meant id).

  Lemma at_id_meant id : stands_for (at_id line id) (meant id).
  Proof. apply denotes_stands_for, line_meant. Qed.

  Lemma lm_meant id : lm (meant id) = leading (at_id line id).
  Proof. apply stands_for_lm, at_id_meant. Qed.

  Lemma is_nonzero_iff id : is_nonzero line id = true <-> ~ meant id ≡ [].
  Proof.
    unfold is_nonzero.
    now rewrite <- (stands_for_zero _ _ (at_id_meant id)), negb_true_iff, not_true_iff_false.
  Qed.

  Lemma multiple_meant V {closed : subspace V} s id :
    V (shift s (meant id)) -> V (shift s (value (at_id line id))).
  Proof.
    apply (alike_member (V := fun p => V (shift s p))), stands_for_alike, at_id_meant. exact _.
  Qed.

  Lemma remainder_in_ideal ids p f :
    stands_for p f ->
    let r := remainder modulus (map (at_id line) ids) p in
    normal r /\ alike (ideal (map meant ids)) (value r) f.
  Proof.
    intros Hp.
    destruct (remainder_spec Hmodulus (map (at_id line) ids) (fun _ => True)
                (ideal (map meant ids)))
      with (p := p) as [Hnormal Halike].
    - auto.
    - intros g (id & <- & _)%in_map_iff. apply at_id_meant.
    - intros g s (id & <- & Hid)%in_map_iff _. now apply (multiple_meant _), ideal_multiple, in_map.
    - apply Hp.
    - now apply Forall_forall.
    - split; [assumption|]. apply (alike_trans _ _ _ Halike). now apply (stands_for_alike _).
  Qed.

  Theorem reduces_to_zero_sound ids id :
    reduces_to_zero modulus line (map (at_id line) ids) id = true ->
    ideal (map meant ids) (meant id).
  Proof.
    unfold reduces_to_zero.
    destruct (remainder_in_ideal ids _ _ (at_id_meant id)) as [_ H%alike_sym].
    destruct remainder; [intros _|easy]. apply (alike_member _ _ H), subspace_nil.
  Qed.

  Lemma reduces_iff m id :
    reduces m (at_id line id) = true <-> ~ meant id ≡ [] /\ lm (meant id) ∣ m.
  Proof.
    rewrite <- is_nonzero_iff, lm_meant, <- dividesb_iff. unfold is_nonzero.
    destruct (at_id line id) as [|[]]; cbn; intuition discriminate.
  Qed.

  Theorem is_covered_sound ids id :
    is_covered line (map (at_id line) ids) id = true ->
    exists g, In g (map meant ids) /\ lm g ∣ lm (meant id).
  Proof.
    intros (g & (b & <- & Hb)%in_map_iff & [_ H]%reduces_iff)%existsb_exists.
    exists (meant b). rewrite (lm_meant id). auto using in_map.
  Qed.

  Lemma is_monic_sound id :
    is_monic modulus line id = true -> coefficient (meant id) (lm (meant id)) = 1.
  Proof.
    rewrite lm_meant. unfold is_monic, at_id. destruct (line_meant id) as (Hnormal & Hd & E).
    destruct (numerator (line id)) as [|[c m] p]; [easy|]. cbn [leading].
    rewrite (vanishes_iff Hmodulus), of_integer_add, of_integer_opp,
      <- (normal_coefficient _ _ _ Hnormal).
    rewrite !coefficient_eval, E. intros H%move_right.
    replace (eval _ _) with (of_integer (denominator (line id)) * eval (indicator m) (meant id)
                             / of_integer (denominator (line id))) by now field.
    rewrite H. now field.
  Qed.

  Theorem reduced_sound ids : reduced_holds modulus line ids = true -> is_reduced (map meant ids).
  Proof.
    intros [Hmonic Hothers]%andb_prop before g after E. split.
    - assert (In g (map meant ids)) as (id & <- & Hid)%in_map_iff by (rewrite E; apply in_elt).
      now apply is_monic_sound, (all_pass _ _ _ Hmonic).
    - intros other m Hother.
      destruct (all_others_split _ _ _ _ _ _ _ Hothers E Hother) as (a & b & _ & _ & -> & -> & H).
      apply (stands_for_occurs (fun m => ~ lm (meant b) ∣ m) _ _ _ (at_id_meant a)), Forall_forall.
      intros term Hterm. rewrite lm_meant, <- dividesb_iff. exact (none_passes _ _ _ H Hterm).
  Qed.

  Theorem is_outside_sound ids F p :
    groebner_basis (map meant ids) F -> is_defined modulus p = true ->
    is_outside modulus (map (at_id line) ids) p = true -> ~ ideal F (meaning K p).
  Proof.
    intros [Hmembers Hleading] Hp%(fraction_of_denotes Hmodulus)%denotes_stands_for.
    unfold is_outside. destruct (remainder_in_ideal ids _ _ Hp) as [Hnormal Halike].
    destruct remainder as [|[c m] r]; [easy|]. intros [_ Hirreducible]%andb_prop Hmember.
    apply normal_leads in Hnormal as Hleads.
    destruct (Hleading (value ((c, m) :: r))) as (g & Hg & Hdivides);
      [|now apply (leads_nonzero m)|].
    - apply (alike_member _ (meaning K p)); [|assumption]. revert Halike. apply alike_weaken.
      intros q. apply ideal_subset, Hmembers.
    - pose proof Hg as (id & <- & Hid)%in_map_iff. rewrite (leads_lm _ _ Hleads) in Hdivides.
      apply (none_passes _ _ _ Hirreducible (in_map _ _ _ Hid)), reduces_iff.
      split; [now apply Hmembers|assumption].
  Qed.
End Proofs.
