(** Buchberger's criterion, with the product and chain criteria. No signature is used. *)
From Gbcert Require Export Spans Leading Ideals.

Section Buchberger.
  Context {K : field} {vars : variables}.
  Context {order : comparable monomial} {admissible : monomial_order order}.
  Variable G : list polynomial.
  Hypothesis G_nonzero : forall g, In g G -> ~ g ≡ [].

  (** [q] is a multiple of a basis polynomial, with the leading monomial [t]. *)
  Definition multiple_at (t : monomial) (q : polynomial) :=
    exists g s, In g G /\ s · lm g = t /\ q = shift s g.

  Definition raise (t : monomial) (g : polynomial) := shift (quotient t (lm g)) g.

  (** Raised to [t], the two differ by multiples that lead below [t]. *)
  Definition joined t a b := alike (below multiple_at t) (raise t a) (raise t b).

  (** Their S-polynomial has a representation below the lcm. *)
  Definition settled a b := joined (lcm (lm a) (lm b)) a b.

  Lemma multiple_in_span (P : monomial -> Prop) g s :
    In g G -> P (s · lm g) -> span multiple_at P (shift s g).
  Proof. intros Hg HP. apply span_generator with (s · lm g); [assumption|]. now exists g, s. Qed.

  Lemma multiple_leads t q : multiple_at t q -> leads t q.
  Proof. intros (g & s & Hg & <- & ->). auto using leads_shift, lm_leads. Qed.

  Lemma below_lower t p : below multiple_at t p -> lower t p.
  Proof.
    intros H. apply (H _ (lower_subspace t)). intros s q Hless Hq%multiple_leads%leads_lm.
    apply lower_by_lm. now rewrite Hq.
  Qed.

  Lemma settled_sym a b : settled a b -> settled b a.
  Proof.
    unfold settled. replace (lcm (lm b) (lm a)) with (lcm (lm a) (lm b)) by by_exponents.
    apply alike_sym.
  Qed.

  Lemma settled_joined t a b : lm a ∣ t -> lm b ∣ t -> settled a b -> joined t a b.
  Proof.
    intros Ha Hb. unfold settled, joined, raise. set (l := lcm (lm a) (lm b)).
    assert (l ∣ t) as [k <-] by (unfold l; by_exponents).
    replace (quotient (k · l) (lm a)) with (k · quotient l (lm a)) by (unfold l; by_exponents).
    replace (quotient (k · l) (lm b)) with (k · quotient l (lm b)) by (unfold l; by_exponents).
    rewrite <- !shift_shift. apply alike_shift. intros r. apply span_shift.
    intros x q Hless (g & s & Hg & <- & ->). rewrite shift_shift.
    apply multiple_in_span; [assumption|]. rewrite times_assoc. now apply less_times.
  Qed.

  (** Both halves of the S-polynomial are alike to the product of the two. *)
  Theorem product_criterion a b :
    In a G -> In b G -> lcm (lm a) (lm b) = lm a · lm b -> settled a b.
  Proof.
    intros Ha Hb Hcoprime. unfold settled, joined, raise. rewrite Hcoprime.
    replace (quotient (lm a · lm b) (lm a)) with (lm b) by by_exponents.
    replace (quotient (lm a · lm b) (lm b)) with (lm a) by by_exponents.
    assert (Hhalf : forall f g, In f G -> In g G ->
              alike (below multiple_at (lm f · lm g)) (product f g) (shift (lm f) g)).
    { intros f g Hf Hg. apply (alike_extend (fun s => shift s g)); [auto using lm_leads|].
      intros s _ Hless. apply multiple_in_span; auto using less_times_right. }
    apply alike_trans with (product a b); [|auto].
    apply alike_trans with (product b a); [|apply alike_same, product_comm].
    rewrite times_comm. apply alike_sym. auto.
  Qed.

  Section Chains.
    (** The basis polynomials have numbers, which break ties between equal lcms. *)
    Variables (ids : list N) (g : N -> polynomial).

    Let lcm_of a b := lcm (lm (g a)) (lm (g b)).

    (** A third polynomial links the two by pairs with a smaller lcm or smaller numbers. *)
    Definition chained a b :=
      exists c, In c ids /\ lm (g c) ∣ lcm_of a b /\
        (lcm_of a c <> lcm_of a b \/ (c < b)%N) /\ (lcm_of b c <> lcm_of a b \/ (c < a)%N).

    Lemma chained_sym a b : chained a b -> chained b a.
    Proof.
      unfold chained. replace (lcm_of b a) with (lcm_of a b) by (unfold lcm_of; by_exponents).
      intros (c & H). exists c. tauto.
    Qed.

    Theorem chain_criterion :
      (forall a b, In a ids -> In b ids -> settled (g a) (g b) \/ chained a b) ->
      forall a b, In a ids -> In b ids -> settled (g a) (g b).
    Proof.
      intros H a b. remember (lcm_of a b) as t eqn:Ht. revert a b Ht.
      induction t as [t IHlcm] using monomial_induction.
      intros a b. remember (a + b)%N as total eqn:Htotal. revert a b Htotal.
      induction total as [total IHtotal] using (well_founded_ind N.lt_wf_0).
      intros a b Htotal Ht Ha Hb.
      destruct (H a b Ha Hb) as [|(c & Hc & Hdivides & Hac & Hbc)]; auto.
      rewrite <- Ht in *.
      assert (Hlink : forall x, In x ids -> lm (g x) ∣ t -> lcm_of x c <> t \/ (x + c < total)%N ->
                                joined t (g x) (g c)).
      { intros x Hx Hxt Hsmaller. apply settled_joined; auto.
        assert (lcm_of x c ∣ t) as [Hless|Hequal]%divides_at_most by (unfold lcm_of; by_exponents).
        - now apply (IHlcm (lcm_of x c)).
        - apply (IHtotal (x + c)%N); auto. tauto. }
      change (joined (lcm_of a b) (g a) (g b)). rewrite <- Ht.
      apply alike_trans with (raise t (g c)); [|apply alike_sym]; apply Hlink; auto.
      1,3: unfold lcm_of in Ht; by_exponents.
      - destruct Hac; [now left|right; lia].
      - destruct Hbc; [now left|right; lia].
    Qed.
  End Chains.

  (** Take a representation with the least top level. Its top multiples are all alike, so either
      they cancel and the level drops, or they give the leading monomial. *)
  Theorem buchberger_criterion :
    (forall a b, In a G -> In b G -> settled a b) ->
    forall p, ideal G p -> ~ p ≡ [] -> exists g, In g G /\ lm g ∣ lm p.
  Proof.
    intros Hsettled p Hp Hnonzero.
    assert (Hspan : span multiple_at (fun _ => True) p).
    { revert Hp. apply (ideal_least _ _). intros s g Hg. now apply multiple_in_span. }
    destruct (span_top _ _ _ Hspan Hnonzero) as (t & top & _ & Htop & Hup). revert top Htop Hup.
    induction t as [t IH] using monomial_induction. intros top Htop Hup.
    pose proof Htop as (g & s & Hg & Hs & Hshift).
    apply (span_split _ _ top) in Hup as [Hbelow|Halike].
    - destruct (span_top _ _ _ Hbelow Hnonzero) as (t' & q & Hless & Hq & Hup). eauto.
    - exists g. split; [assumption|]. exists s. rewrite Hs. symmetry.
      apply leads_lm, alike_leads with top; [|now apply multiple_leads].
      revert Halike. apply alike_weaken, below_lower.
    - intros q (g' & s' & Hg' & Hs' & ->). rewrite Hshift.
      replace s with (quotient t (lm g)) by by_exponents.
      replace s' with (quotient t (lm g')) by by_exponents.
      apply settled_joined; auto; by_exponents.
  Qed.
End Buchberger.
