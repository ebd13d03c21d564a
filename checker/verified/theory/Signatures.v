(** A polynomial has the signature u just if it is alike to the image of u, modulo the images of
    smaller terms. *)
From Gbcert Require Export Spans Ideals Entries.

Section Signatures.
  Context {K : field} {vars : variables} {order : comparable monomial}.
  Context {term_order : comparable module_term} {compatible : module_order term_order}.
  Add Field scalars : field_axioms.
  Variable h : list polynomial.
  Implicit Types (u v : module_term) (p : polynomial).

  Definition image_at u p := in_module h u /\ p = image h u.

  Definition signed_by u p := in_module h u /\ alike (below image_at u) p (image h u).

  Lemma image_in_span (P : module_term -> Prop) u :
    in_module h u -> P u -> span image_at P (image h u).
  Proof. intros Hu HP. now apply span_generator with u. Qed.

  Lemma span_shift_terms (P Q : module_term -> Prop) s p :
    (forall u, P u -> Q (s • u)) -> span image_at P p -> span image_at Q (shift s p).
  Proof.
    intros H. apply span_shift. intros u q HP [Hu ->]. unfold image. rewrite shift_shift.
    apply (image_in_span Q (s • u)); auto.
  Qed.

  Lemma up_to_shift s u p : up_to image_at u p -> up_to image_at (s • u) (shift s p).
  Proof. apply span_shift_terms. intros v. apply at_most_term_times. Qed.

  Lemma signed_shift s u p : signed_by u p -> signed_by (s • u) (shift s p).
  Proof.
    intros [Hu Halike]. split; [exact Hu|]. unfold image. cbn. rewrite <- shift_shift.
    revert Halike. apply alike_shift. intros r. apply span_shift_terms.
    intros v. apply less_term_times.
  Qed.

  Lemma signed_up_to u p : signed_by u p -> up_to image_at u p.
  Proof.
    intros [Hu Halike]. apply (alike_member _ (image h u)); [|now apply image_in_span].
    revert Halike. apply alike_weaken, below_up_to.
  Qed.

  Lemma signed_alike u p q : alike (below image_at u) p q -> signed_by u q -> signed_by u p.
  Proof. intros H [Hu Hq]. split; [assumption|]. now apply alike_trans with q. Qed.

  Lemma signed_split u top p :
    signed_by u top -> up_to image_at u p ->
    below image_at u p \/ alike (below image_at u) p top.
  Proof. intros [_ Htop]. apply span_split. intros q [_ ->]. now apply alike_sym. Qed.

  Lemma span_represented P p :
    span image_at P p ->
    exists v : sum module_term,
      (forall u, occurs u v -> in_module h u /\ P u) /\ p ≡ extend (image h) v.
  Proof.
    intros H. apply H; clear p H.
    - split; [exists []; split; [now intros u []|easy]|].
      intros a b p q r (v & Hv & Ep) (v' & Hv' & Eq) E. exists (scale a v ++ scale b v'). split.
      + intros u Hu. apply (occurs_combination a b v v') in Hu as [Hu|Hu]; auto.
        intros w. now autorewrite with eval.
      + apply same_iff. intros w. rewrite E, (same_eval _ _ Ep), (same_eval _ _ Eq).
        now autorewrite with eval.
    - intros u q HP [Hu ->]. exists [(1, u)]. split.
      + now intros u' [<-|[]]%occurs_listed.
      + apply same_iff. intros w. autorewrite with eval. ring.
  Qed.

  Theorem has_signature_iff p u : has_signature h p u <-> signed_by u p.
  Proof.
    split.
    - intros (v & [Hmodule E] & Hleads). split; [apply Hmodule, Hleads|].
      apply alike_trans with (extend (image h) v); [now apply alike_same|].
      apply alike_extend; [assumption|]. intros u' Hu' Hless. apply image_in_span; auto.
    - intros [Hu (c & r & Hc & (v & Hv & Er)%span_represented & E)].
      assert (Hterms : forall u', occurs u' ((c, u) :: v) -> in_module h u' /\ u' ≼ u).
      { intros u' Hu'. destruct (classic (u = u')) as [<-|Hneq]; [auto|].
        apply occurs_cons, Hv in Hu' as []; auto. }
      exists ((c, u) :: v). repeat split; try (intros; now apply Hterms).
      + apply same_iff. intros w. rewrite E, (same_eval _ _ Er). now autorewrite with eval.
      + unfold occurs. cbn. destruct excluded_middle_informative; [|contradiction].
        replace (coefficient v u) with 0; [now replace (c + 0) with c by ring|].
        symmetry. apply NNPP. intros [_ H]%Hv. now apply less_irreflexive in H.
  Qed.

  Lemma ideal_in_span p : ideal h p -> span image_at (fun _ => True) p.
  Proof.
    apply (ideal_least _ _). intros s f (i & Hi & <-)%(in_entry []).
    now apply (image_in_span _ (s, i)).
  Qed.

  Lemma signed_in_ideal u p : signed_by u p -> ideal h p.
  Proof.
    intros H%signed_up_to. apply (H _ (ideal_subspace h)). intros v q _ [Hv ->].
    now apply ideal_multiple, entry_in.
  Qed.
End Signatures.
