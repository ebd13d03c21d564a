(** A rewrite basis is a signature Gröbner basis, and so a Gröbner basis. No S-polynomial is
    reduced, and Buchberger's criterion is not used. *)
From Gbcert Require Export Signatures Leading.

Section RewriteBases.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {term_order : comparable module_term} {compatible : module_order term_order}.
  Variables (h : list polynomial) (G : list signed) (rank : rewrite_order).
  Hypothesis G_rewrites : rewrite_basis h rank G.

  Definition top_reducible (P : module_term -> Prop) (p : polynomial) :=
    exists g v, In g G /\ reaches g (lm p) v /\ P v.

  Lemma reached g m u : In g G -> reaches g m u -> exists q, signed_by h u q /\ leads m q.
  Proof.
    intros [Hsigned%has_signature_iff Hnonzero]%G_rewrites (s & <- & <-).
    exists (shift s (poly g)). auto using signed_shift, leads_shift, lm_leads.
  Qed.

  (** What holds up to each smaller term holds below [u]. *)
  Lemma reducible_below u p :
    (forall v, in_module h v -> v ≺ u -> forall p, up_to (image_at h) v p -> ~ p ≡ [] ->
               top_reducible (fun x => x ≼ v) p) ->
    below (image_at h) u p -> ~ p ≡ [] -> top_reducible (fun x => x ≺ u) p.
  Proof.
    intros IH Hp Hnonzero. destruct (span_top _ _ _ Hp Hnonzero) as (v & _ & Hless & [Hv _] & Hup).
    destruct (IH v Hv Hless p Hup Hnonzero) as (g & x & Hg & Hreaches & Hx).
    exists g, x. eauto using at_most_less_trans.
  Qed.

  (** Write p as a multiple of the canonical rewriter plus a rest of smaller signature. Their
      leading monomials differ, or the rest's reducer would reduce that multiple. *)
  Lemma reducible_up_to u :
    in_module h u ->
    forall p, up_to (image_at h) u p -> ~ p ≡ [] -> top_reducible (fun x => x ≼ u) p.
  Proof.
    revert u. refine (term_induction _ _ _). intros u Hu IH p Hp Hnonzero.
    pose proof (fun p => reducible_below u p IH) as Hregular.
    assert (Hlower : forall r, below (image_at h) u r -> leads (lm p) r ->
                               top_reducible (fun x => x ≼ u) p).
    { intros r Hr Hleads.
      destruct (Hregular r Hr (leads_nonzero _ _ Hleads)) as (g & v & Hg & Hv & Hless).
      rewrite (leads_lm _ _ Hleads) in Hv. exists g, v. auto. }
    destruct (proj2 G_rewrites u Hu)
      as [Hsyzygy%has_signature_iff|(a & m & Ha & Hm & _ & Hirreducible)].
    - apply (Hlower p); [|now apply lm_leads].
      destruct (signed_split _ _ _ _ Hsyzygy Hp) as [|Halike]; [assumption|].
      apply (alike_member _ _ Halike), subspace_nil.
    - destruct (reached a m u Ha Hm) as (q & Hq & Hleads).
      destruct (signed_split _ _ _ _ Hq Hp) as [Hbelow|(c & r & Hc & Hr & E)];
        [eauto using lm_leads|].
      destruct (leads_sum c m p q r Hc E Hleads) as [Hmp%leads_lm|[Hmr|[Hrr Hrp%leads_lm]]].
      + exists a, u. rewrite Hmp. auto.
      + destruct (Hregular r Hr (leads_nonzero _ _ Hmr)) as (b & v & Hb & Hv & Hless).
        rewrite (leads_lm _ _ Hmr) in Hv. now destruct (Hirreducible b v).
      + apply (Hlower r); [assumption|now rewrite Hrp].
  Qed.

  Theorem rewrite_basis_is_signature_basis : signature_basis h G.
  Proof.
    split; [apply G_rewrites|]. intros p u Hp%has_signature_iff.
    apply reducible_up_to; [apply Hp|now apply signed_up_to].
  Qed.

  (** A multiple whose signature is that of a syzygy is regular top-reducible. *)
  Lemma syzygy_reduces g m u :
    has_signature h [] u -> In g G -> reaches g m u -> exists b v, In b G /\ reaches b m v /\ v ≺ u.
  Proof.
    intros Hsyzygy%has_signature_iff Hg Hm. destruct (reached g m u Hg Hm) as (q & Hq & Hleads).
    rewrite <- (leads_lm _ _ Hleads). apply (reducible_below u q).
    - intros v Hv _. now apply reducible_up_to.
    - destruct (signed_split _ _ _ _ Hsyzygy (signed_up_to _ _ _ Hq)) as [|Halike]; [assumption|].
      apply (alike_member _ _ Halike), subspace_nil.
    - exact (leads_nonzero _ _ Hleads).
  Qed.

  Theorem rewrite_basis_is_groebner_basis : groebner_basis (map poly G) h.
  Proof.
    split.
    - intros p (g & <- & [Hsigned%has_signature_iff Hnonzero]%G_rewrites)%in_map_iff.
      eauto using signed_in_ideal.
    - intros p Hp%ideal_in_span Hnonzero.
      destruct (span_top _ _ _ Hp Hnonzero) as (u & _ & _ & [Hu _] & Hup).
      destruct (reducible_up_to u Hu p Hup Hnonzero) as (g & v & Hg & (s & Hs & _) & _).
      exists (poly g). split; [now apply in_map|now exists s].
  Qed.
End RewriteBases.
