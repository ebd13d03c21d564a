(** The format's rule [rewrite], a finite test on pairs, gives a rewrite basis and a Gröbner basis
    of the syzygies. *)
From Gbcert Require Export RewriteBases.

Section RewriteCriterion.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Context {term_order : comparable module_term} {compatible : module_order term_order}.
  Variable rank : rewrite_order.

  Lemma outranks_irreflexive a : ~ outranks rank a a.
  Proof. destruct rank; cbn; [intros [H|[_ H]]|intros H]; now apply less_irreflexive in H. Qed.

  Lemma outranks_transitive a b c : outranks rank b a -> outranks rank c b -> outranks rank c a.
  Proof.
    destruct rank; cbn; [|apply less_transitive].
    set (A := lm (poly a)). set (B := lm (poly b)). set (C := lm (poly c)). intros Hab Hbc.
    assert (Hleft : B • C • sig a ≺ A • C • sig b \/
                    B • C • sig a = A • C • sig b /\ sig a ≺ sig b).
    { rewrite !(term_times_swap _ C). destruct Hab as [H|[-> H]]; auto using less_term_times. }
    assert (Hright : A • C • sig b ≺ B • A • sig c \/
                     A • C • sig b = B • A • sig c /\ sig b ≺ sig c).
    { rewrite (term_times_swap B). destruct Hbc as [H|[-> H]]; auto using less_term_times. }
    destruct Hleft as [Hleft|[Hleft Hsigs]].
    - left. apply (less_term_cancel B). eapply less_at_most_trans; [exact Hleft|].
      unfold at_most. tauto.
    - rewrite <- Hleft in Hright. destruct Hright as [H|[H Hsigs']].
      + left. now apply (less_term_cancel B).
      + right. split; [|now apply less_transitive with (sig b)].
        apply term_ext; [|exact (f_equal snd H)].
        apply (f_equal fst) in H. cbn [fst term_times] in *. by_exponents.
  Qed.

  Variables (h : list polynomial) (G : list signed) (syzygies : list module_term).

  Definition is_listed u := exists z, In z syzygies /\ term_divides z u.

  (** The signature of the half of [a] in its S-pair with [b]. *)
  Definition half (a b : signed) := quotient (lm (poly b)) (lm (poly a)) • sig a.

  Record passes_criterion : Prop := {
    elements_signed : well_signed h G;
    syzygies_signed : forall z, In z syzygies -> has_signature h [] z;
    units_covered : forall i, in_module h (unity, i) -> In (unity, i) (syzygies ++ map sig G);
    pairs_covered : forall a b, In a G -> In b G -> half b a ≺ half a b ->
      is_listed (half a b) \/
      exists c, In c G /\ term_divides (sig c) (half a b) /\ outranks rank c a }.

  Hypothesis passes : passes_criterion.

  Lemma canonical_rewriter u :
    in_module h u -> ~ is_listed u ->
    exists a m, In a G /\ reaches a m u /\
      (forall b, In b G -> term_divides (sig b) u -> ~ outranks rank b a) /\
      (forall b v, In b G -> reaches b m v -> ~ v ≺ u).
  Proof.
    intros Hu Hunlisted.
    assert (Hunit : term_divides (unity, snd u) u).
    { exists (fst u). apply term_ext; [apply times_unity|reflexivity]. }
    destruct (maximal_item (fun a b => outranks rank b a) (fun a => term_divides (sig a) u) G
                outranks_irreflexive outranks_transitive) as (a & Ha & [s Hs] & Hhighest).
    { destruct (in_app_or _ _ _ (units_covered passes (snd u) Hu))
        as [Hz|(g & Hsig & Hg)%in_map_iff].
      - destruct Hunlisted. now exists (unity, snd u).
      - exists g. now rewrite Hsig. }
    exists a, (s · lm (poly a)). repeat split; [assumption|now exists s|assumption|].
    (* A regular top-reduction is a multiple of the S-pair of the two. *)
    intros b v Hb (t & Hlead & <-) Hless.
    set (k := quotient s (quotient (lm (poly b)) (lm (poly a)))).
    assert (Ea : k • half a b = u).
    { unfold half. rewrite <- Hs, term_times_assoc. f_equal. unfold k. by_exponents. }
    assert (Eb : k • half b a = t • sig b).
    { unfold half. rewrite term_times_assoc. f_equal. unfold k. by_exponents. }
    assert (Hdivides : term_divides (half a b) u) by now exists k.
    rewrite <- Ea, <- Eb in Hless. apply less_term_cancel in Hless.
    destruct (pairs_covered passes a b Ha Hb Hless)
      as [(z & Hz & Hhalf)|(c & Hc & Hhalf & Houtranks)].
    - apply Hunlisted. exists z. eauto using term_divides_trans.
    - apply (Hhighest c); eauto using term_divides_trans.
  Qed.

  Theorem criterion_gives_rewrite_basis : rewrite_basis h rank G.
  Proof.
    split; [apply passes|]. intros u Hu.
    destruct (classic (is_listed u)) as [(z & Hz & s & <-)|Hunlisted].
    - left. apply has_signature_iff, (signed_shift h s z []), has_signature_iff. now apply passes.
    - right. now apply canonical_rewriter.
  Qed.

  Theorem criterion_gives_syzygy_basis : syzygy_basis h syzygies.
  Proof.
    split; [apply passes|]. intros u Hsyzygy. apply NNPP. intros Hunlisted.
    assert (Hu : in_module h u) by apply (proj1 (has_signature_iff h [] u) Hsyzygy).
    destruct (canonical_rewriter u Hu Hunlisted) as (a & m & Ha & Hm & _ & Hirreducible).
    destruct (syzygy_reduces h G rank criterion_gives_rewrite_basis a m u Hsyzygy Ha Hm)
      as (b & v & Hb & Hv & Hless).
    now apply (Hirreducible b v).
  Qed.
End RewriteCriterion.
