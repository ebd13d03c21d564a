(** The rule [buchberger]: each pair is coprime, or chained, or reduces to zero. *)
From Gbcert Require Export BasisRules Buchberger.

Section Program.
  Context {vars : variables} {order : comparable monomial} (modulus : Z).

  Definition s_polynomial (t : monomial) (a b : sparse) :=
    cancel modulus (multiple modulus 1 (quotient t (leading a)) a) b.

  (** Each polynomial comes with its id. *)
  Definition links (t : monomial) (a b c : N * sparse) :=
    let precedes (own other : N * sparse) :=
      negb (equalb (lcm (leading (snd own)) (leading (snd c))) t) || N.ltb (fst c) (fst other) in
    dividesb (leading (snd c)) t && precedes a b && precedes b a.

  Definition pair_holds (basis : list (N * sparse)) (a b : N * sparse) :=
    let t := lcm (leading (snd a)) (leading (snd b)) in
    equalb t (leading (snd a) · leading (snd b)) ||
    existsb (links t a b) basis ||
    is_zero (remainder modulus (map snd basis) (s_polynomial t (snd a) (snd b))).

  Definition with_id (line : N -> fraction) (id : N) := (id, at_id line id).

  Definition buchberger_holds (line : N -> fraction) (ids : list N) :=
    let basis := map (with_id line) ids in all_pairs (pair_holds basis) basis.
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {modulus : Z} (Hmodulus : has_characteristic K modulus).
  Add Field scalars : field_axioms.
  Context {line : N -> fraction} {meant : N -> polynomial}.
  Hypothesis line_meant : forall id, denotes (line id) (meant id).
  Variable ids : list N.
  Hypothesis ids_nonzero : forall id, In id ids -> ~ meant id ≡ [].

  Let G := map meant ids.
  Let basis := map (at_id line) ids.

  Lemma basis_nonzero g : In g G -> ~ g ≡ [].
  Proof. intros (id & <- & Hid)%in_map_iff. auto. Qed.

  Lemma stands_for_multiple s p f :
    stands_for p f -> stands_for (multiple modulus 1 s p) (shift s f).
  Proof.
    intros (Hnormal & k & Hk & E). split; [now apply (normal_multiple Hmodulus)|]. exists k.
    split; [assumption|]. intros w.
    rewrite (value_multiple Hmodulus), of_integer_one, !eval_shift, E. ring.
  Qed.

  Lemma zero_s_polynomial a b :
    In a ids -> In b ids -> let t := lcm (lm (meant a)) (lm (meant b)) in
    is_zero (remainder modulus basis
             (s_polynomial modulus t (at_id line a) (at_id line b))) = true ->
    settled G (meant a) (meant b).
  Proof.
    intros Ha Hb t. unfold s_polynomial. rewrite <- (lm_meant line_meant).
    pose proof (stands_for_multiple (quotient t (lm (meant a))) _ _ (at_id_meant line_meant a))
      as Hp.
    set (p := multiple _ _ _ _) in *.
    assert (Hleads : leads t (raise t (meant a))).
    { rewrite <- (quotient_times (lm (meant a)) t) at 1 by (unfold t; by_exponents).
      apply leads_shift, lm_leads. auto. }
    assert (Hhead : leading p = t) by (rewrite <- (stands_for_lm _ _ Hp); now apply leads_lm).
    destruct (cancel_spec Hmodulus p (at_id line b)) as (Hnormal & Hlower & x & y & Hx & Hy & E).
    - apply Hp.
    - apply (at_id_meant line_meant).
    - apply not_true_iff_false. rewrite (stands_for_zero _ _ Hp). exact (leads_nonzero _ _ Hleads).
    - rewrite Hhead. apply (reduces_iff line_meant). split; [auto|unfold t; by_exponents].
    - rewrite Hhead, <- (lm_meant line_meant) in *.
      intros Hzero%(zero_remainder Hmodulus basis (fun s => s ≺ t) (below (multiple_at G) t)); auto.
      + apply alike_trans with (value p); [now apply alike_sym, (stands_for_alike _)|].
        apply alike_trans with (shift (quotient t (lm (meant b))) (value (at_id line b))).
        * exists (y / x), (scale (1 / x) (value (cancel modulus p (at_id line b)))).
          repeat split; [auto|now apply subspace_scale|]. intros w.
          rewrite eval_scale, E. now field.
        * apply (alike_shift
            (fun q => below (multiple_at G) t (shift (quotient t (lm (meant b))) q))); [auto|].
          apply (stands_for_alike _), (at_id_meant line_meant).
      + intros s u. apply less_transitive.
      + intros g (id & <- & _)%in_map_iff. apply (at_id_meant line_meant).
      + intros g s (id & <- & Hid)%in_map_iff. rewrite <- (lm_meant line_meant). intros Hless.
        apply (multiple_meant line_meant _), multiple_in_span; [now apply in_map|assumption].
  Qed.

  Lemma pair_sound a b :
    In a ids -> In b ids ->
    pair_holds modulus (map (with_id line) ids) (with_id line a) (with_id line b) = true ->
    settled G (meant a) (meant b) \/ chained ids meant a b.
  Proof.
    intros Ha Hb. unfold pair_holds, links. rewrite map_map. cbn [with_id fst snd].
    rewrite <- !(lm_meant line_meant).
    intros [[Hcoprime%equalb_iff|Hchain]%orb_prop|Hzero]%orb_prop.
    - left. apply (product_criterion G basis_nonzero); unfold G; auto using in_map.
    - right. apply existsb_exists in Hchain as (g & (c & <- & Hc)%in_map_iff & Hlinks).
      cbn [with_id fst snd] in Hlinks.
      rewrite <- !(lm_meant line_meant), !andb_true_iff, !orb_true_iff, !negb_true_iff in Hlinks.
      rewrite <- !not_true_iff_false, dividesb_iff, !equalb_iff, !N.ltb_lt in Hlinks.
      exists c. tauto.
    - left. now apply zero_s_polynomial.
  Qed.

  Theorem buchberger_sound :
    buchberger_holds modulus line ids = true ->
    forall p, ideal G p -> ~ p ≡ [] -> exists g, In g G /\ lm g ∣ lm p.
  Proof.
    intros H%all_pairs_map. apply (buchberger_criterion G basis_nonzero).
    intros f g (a & <- & Ha)%in_map_iff (b & <- & Hb)%in_map_iff. revert a b Ha Hb.
    apply chain_criterion. intros a b Ha Hb.
    destruct (all_pairs_any _ _ a b H Ha Hb) as [<-|[Hpair|Hpair]].
    - left. apply alike_refl.
    - apply pair_sound in Hpair; tauto.
    - apply pair_sound in Hpair as [Hsettled%settled_sym|Hchained%chained_sym]; tauto.
  Qed.
End Proofs.
