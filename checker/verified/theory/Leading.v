(** Leading monomials of multiples and of sums. *)
From Gbcert Require Export Subspaces.

Section Leading.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Add Field scalars : field_axioms.
  Implicit Types (p q : polynomial) (s t m : monomial).

  Lemma lm_spec p : (occurs (lm p) p \/ lm p = unity) /\ forall m, occurs m p -> m ≼ lm p.
  Proof.
    enough (H : (occurs (lm p) p \/ lm p = unity) /\
                forall m, In m (map snd p) -> occurs m p -> m ≼ lm p)
      by (split; [apply H|intros; apply H; auto using occurs_listed]).
    unfold lm. induction (map snd p) as [|t listed [Hoccurs Hgreatest]]; cbn; [tauto|].
    destruct excluded_middle_informative as [[Ht Hless]|Hnot]; split; auto.
    - intros m [<-|Hm] Hp; [auto|]. left.
      eapply at_most_less_trans; [now apply Hgreatest|exact Hless].
    - intros m [<-|Hm] Hp; [|auto]. apply not_less. tauto.
  Qed.

  Lemma lm_leads p : ~ p ≡ [] -> leads (lm p) p.
  Proof.
    intros [m Hm]%nonzero_iff. destruct (lm_spec p) as [[Hoccurs|Hunity] Hgreatest]; split; auto.
    replace (lm p) with m; [assumption|].
    apply at_most_antisym; [auto|]. rewrite Hunity. apply unity_least.
  Qed.

  Lemma leads_nonzero m p : leads m p -> ~ p ≡ [].
  Proof. intros [H _]. apply nonzero_iff. eauto. Qed.

  Lemma leads_lm m p : leads m p -> lm p = m.
  Proof. intros H. apply (leads_unique p); eauto using lm_leads, leads_nonzero. Qed.

  Lemma lm_null p : p ≡ [] -> lm p = unity.
  Proof.
    intros H. destruct (lm_spec p) as [[Hoccurs|Hunity] _]; [destruct Hoccurs; apply H|assumption].
  Qed.

  Lemma coefficient_shift s t p : coefficient (shift s p) (s · t) = coefficient p t.
  Proof.
    rewrite !coefficient_eval, eval_shift. apply eval_ext. intros m. unfold indicator.
    destruct excluded_middle_informative as [E|E], excluded_middle_informative as [E'|E'];
      try congruence.
    destruct E'. by_exponents.
  Qed.

  Lemma occurs_shift s m p : occurs m (shift s p) -> exists t, m = s · t /\ occurs t p.
  Proof.
    intros H. pose proof (occurs_listed _ _ H) as Hlisted. unfold shift in Hlisted.
    rewrite map_map in Hlisted. apply in_map_iff in Hlisted as ([c t] & <- & _).
    exists t. split; [reflexivity|]. unfold occurs in *. now rewrite <- (coefficient_shift s).
  Qed.

  Lemma leads_shift s t p : leads t p -> leads (s · t) (shift s p).
  Proof.
    intros [Ht Hgreatest]. split.
    - unfold occurs. now rewrite coefficient_shift.
    - intros m (m' & -> & Hm)%occurs_shift. auto using at_most_times.
  Qed.

  Definition lower t p := forall m, occurs m p -> m ≺ t.

  Global Instance lower_subspace t : subspace (lower t).
  Proof. apply support_subspace. Qed.

  Lemma lower_by_lm t p : (~ p ≡ [] -> lm p ≺ t) -> lower t p.
  Proof.
    intros H m Hm. apply at_most_less_trans with (lm p); [now apply lm_spec|].
    apply H, nonzero_iff. eauto.
  Qed.

  Lemma alike_leads t p q : alike (lower t) p q -> leads t q -> leads t p.
  Proof.
    intros (c & r & Hc & Hr & E) [Ht Hgreatest]. split.
    - assert (Hzero : coefficient r t = 0)
        by (apply NNPP; intros H%Hr; now apply less_irreflexive in H).
      unfold occurs in *. rewrite coefficient_eval in *. rewrite E, Hzero.
      replace (_ + 0) with (c * eval (indicator t) q) by ring. auto.
    - intros m Hm. apply (occurs_combination c 1 q r) in Hm as [Hm|Hm]; auto.
      intros w. rewrite E. ring.
  Qed.

  (** Unless the leading monomials of [q] and [r] meet, one of them leads c·q + r. *)
  Lemma leads_sum c t p q r :
    c <> 0 -> (forall w, eval w p = c * eval w q + eval w r) -> leads t q ->
    leads t p \/ leads t r \/ (leads (lm r) r /\ leads (lm r) p).
  Proof.
    intros Hc E Hq. destruct (classic (~ r ≡ [] -> lm r ≺ t)) as [Hr%lower_by_lm|Hr].
    - left. apply alike_leads with q; [exists c, r|]; auto.
    - right.
      apply imply_to_and in Hr as [Hr%lm_leads [Hless|Heq]%not_less]; [right|left; congruence].
      split; [assumption|]. apply alike_leads with r; [|assumption].
      exists 1, (scale c q). repeat split; auto.
      + apply subspace_scale, lower_by_lm. now rewrite (leads_lm _ _ Hq).
      + intros w. rewrite E, eval_scale. ring.
  Qed.
End Leading.
