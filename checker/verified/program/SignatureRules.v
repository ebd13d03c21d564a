(** The rules [signature], [syzygy], [rewrite] and [minimal].
    They look at leading monomials only. *)
From Gbcert Require Export Bounds BasisRules RewriteCriterion.

Section Program.
  Context {vars : variables} {order : comparable monomial} {term_order : comparable module_term}.
  Variables (line : N -> fraction) (table : table bound).

  Record element := { element_id : N; signature : module_term; lead : monomial }.

  Definition element_of '((id, u) : N * module_term) :=
    {| element_id := id; signature := u; lead := leading (at_id line id) |}.

  Definition signature_holds (a : element) :=
    is_nonzero line (element_id a) && is_exactly (lookup table (element_id a)) (signature a).

  Definition signatures_differ := all_pairs (fun a b => negb (equalb (signature a) (signature b))).

  Definition koszul_half (a b : N) := bound_times (leading (at_id line b)) (lookup table a).

  Definition syzygy_holds '((w, u) : witness * module_term) :=
    match w with
    | ZeroStep id => is_zero (at_id line id) && is_exactly (lookup table id) u
    | Koszul a b =>
        is_nonzero line a && is_nonzero line b &&
        is_exactly (bound_plus (koszul_half a b) (koszul_half b a)) u
    end.

  Definition outranksb (rank : rewrite_order) (b a : element) :=
    match rank with
    | Add => lessb (signature a) (signature b)
    | Rat => lessb (lead b • signature a) (lead a • signature b) ||
             equalb (lead b • signature a) (lead a • signature b) &&
             lessb (signature a) (signature b)
    end.

  Definition half_of (a b : element) := quotient (lead b) (lead a) • signature a.

  (** The terms in the position of [u].
      Most pairs are settled by one that exceeds it by a variable. *)
  Definition nearest_first (u : module_term) (terms : list module_term) :=
    let fitting := filter (fun z => N.eqb (snd z) (snd u)) terms in
    filter (fun z => N.leb (degree _ (quotient (fst z) (fst u))) 1) fitting ++ fitting.

  Lemma nearest_listed u terms z : In z (nearest_first u terms) -> In z terms.
  Proof. unfold nearest_first. rewrite in_app_iff, !filter_In. tauto. Qed.

  Variables (rank : rewrite_order) (elements : list element) (syzygies : list module_term).

  Definition units_hold (generators : list N) :=
    let signatures := syzygies ++ map signature elements in
    forallb (fun '(i, _) => existsb (equalb ((unity, i) : module_term)) signatures)
      (numbered 0 generators).

  Definition rewrite_holds (a : element) :=
    let higher := syzygies ++ map signature (filter (fun c => outranksb rank c a) elements) in
    let candidates := nearest_first (signature a) higher in
    forallb (fun b => let u := half_of a b in
                      negb (lessb (half_of b a) u) ||
                      existsb (fun z => term_dividesb z u) candidates)
            elements.

  Definition minimal_holds :=
    all_others (fun a b => negb (dividesb (lead b) (lead a)) ||
                           lessb (signature a) (quotient (lead a) (lead b) • signature b))
               elements.
End Program.

Section Proofs.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {term_order : comparable module_term} {compatible : module_order term_order}.
  Add Field scalars : field_axioms.
  Context {line : N -> fraction} {meant : N -> polynomial}.
  Hypothesis line_meant : forall id, denotes (line id) (meant id).
  Variables (generators : list N) (table : table bound).
  Hypothesis table_bounded : all_bounded meant generators table.
  Let h := map meant generators.

  Definition signed_of '((id, u) : N * module_term) := {| sig := u; poly := meant id |}.

  Lemma sig_signed_of e : sig (signed_of e) = signature (element_of line e).
  Proof. now destruct e. Qed.

  Lemma lm_signed_of e : lm (poly (signed_of e)) = lead (element_of line e).
  Proof. destruct e. apply (lm_meant line_meant). Qed.

  Lemma signatures_of entries :
    map sig (map signed_of entries) = map signature (map (element_of line) entries).
  Proof. rewrite !map_map. apply map_ext, sig_signed_of. Qed.

  Theorem signature_sound entries :
    forallb (signature_holds line table) (map (element_of line) entries) = true ->
    signatures_differ (map (element_of line) entries) = true ->
    well_signed h (map signed_of entries).
  Proof.
    intros Hall Hdiffer. split.
    - rewrite signatures_of. revert Hdiffer. apply all_pairs_distinct.
      intros a b. now rewrite negb_true_iff, <- not_true_iff_false, equalb_iff.
    - intros g ([id u] & <- & Hin%(in_map (element_of line)))%in_map_iff.
      destruct (andb_prop _ _ (all_pass _ _ _ Hall Hin)) as [Hnonzero Hexact]. split.
      + exact (is_exactly_sound _ _ _ _ _ Hexact (table_bounded id)).
      + now apply (is_nonzero_iff line_meant).
  Qed.

  (** The Koszul syzygy is b·a + (-a)·b. *)
  Theorem syzygy_sound w u : syzygy_holds line table (w, u) = true -> has_signature h [] u.
  Proof.
    destruct w as [id|a b]; cbn [syzygy_holds]; rewrite !andb_true_iff.
    - intros [Hzero%(stands_for_zero _ _ (at_id_meant line_meant id)) Hexact].
      now apply (is_exactly_sound _ _ _ _ _ Hexact), (bounds_same _ _ _ _ (meant id)).
    - rewrite !(is_nonzero_iff line_meant). intros [[Ha%lm_leads Hb%lm_leads] Hexact].
      apply (is_exactly_sound _ _ _ _ _ Hexact).
      apply (bounds_same _ _ _ _
        (product (meant b) (meant a) ++ product (scale (- (1)) (meant a)) (meant b))).
      + apply same_iff. intros w. rewrite eval_app, (same_eval _ _ (product_comm (meant b) _)).
        rewrite !eval_product, eval_scale. cbn. ring.
      + unfold koszul_half. rewrite <- !(lm_meant line_meant).
        apply bounds_plus; apply bounds_product; auto.
        apply alike_leads with (meant a); [|assumption].
        apply (alike_scaled (- (1))); auto using eval_scale.
  Qed.

  Lemma outranksb_sound rank b a :
    outranksb rank (element_of line b) (element_of line a) = true ->
    outranks rank (signed_of b) (signed_of a).
  Proof.
    destruct rank; cbn [outranksb outranks]; rewrite !sig_signed_of, ?lm_signed_of.
    - now rewrite orb_true_iff, andb_true_iff, !lessb_iff, equalb_iff.
    - apply lessb_iff.
  Qed.

  Lemma half_signed_of a b :
    half (signed_of a) (signed_of b) = half_of (element_of line a) (element_of line b).
  Proof. unfold half. now rewrite sig_signed_of, !lm_signed_of. Qed.

  Theorem rewrite_sound rank entries syzygies :
    let elements := map (element_of line) entries in
    let G := map signed_of entries in
    well_signed h G -> (forall z, In z syzygies -> has_signature h [] z) ->
    units_hold elements syzygies generators = true ->
    forallb (rewrite_holds rank elements syzygies) elements = true ->
    passes_criterion rank h G syzygies.
  Proof.
    intros elements G Hsigned Hsyzygies Hunits Hpairs. split; [assumption..| |].
    - intros i Hi. unfold in_module, h in Hi. rewrite map_length in Hi. cbn in Hi.
      assert (Hnumbered : In (i, entry 0%N generators (i - 0)) (numbered 0 generators))
        by (apply (numbered_entry 0%N); split; [lia|reflexivity]).
      apply (all_pass _ _ _ Hunits), existsb_exists in Hnumbered as (z & Hz & <-%equalb_iff).
      unfold G. now rewrite signatures_of.
    - intros f g (a & <- & Ha%(in_map (element_of line)))%in_map_iff
        (b & <- & Hb%(in_map (element_of line)))%in_map_iff.
      rewrite !half_signed_of. intros Hless%lessb_iff.
      pose proof (all_pass _ _ _ (all_pass _ _ _ Hpairs Ha) Hb) as Hpair. cbv beta zeta in Hpair.
      rewrite Hless in Hpair.
      apply existsb_exists in Hpair
        as (z & [Hz|Hz]%nearest_listed%in_app_or & Hdivides%term_dividesb_sound).
      + left. now exists z.
      + right. apply in_map_iff in Hz as (e & <- & [(c & <- & Hc)%in_map_iff Houtranks]%filter_In).
        exists (signed_of c). rewrite sig_signed_of. unfold G. auto using in_map, outranksb_sound.
  Qed.

  Theorem minimal_sound entries :
    minimal_holds (map (element_of line) entries) = true -> is_minimal (map signed_of entries).
  Proof.
    intros H%all_pairs_map before g after other v E Hother (s & Hs & <-).
    edestruct (fun test H => all_others_split test signed_of entries _ _ _ _ H E Hother)
      as (a & b & _ & _ & -> & -> & Htest); [exact H|]. cbv beta in Htest.
    rewrite !sig_signed_of, !lm_signed_of in *.
    rewrite (proj2 (dividesb_iff _ _)) in Htest by now exists s. apply lessb_iff in Htest.
    now replace s with (quotient (lead (element_of line a)) (lead (element_of line b)))
      by by_exponents.
  Qed.
End Proofs.
