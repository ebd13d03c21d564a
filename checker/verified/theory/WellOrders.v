(** Monomial orders and module orders respect division, and so are well-orders. *)
From Gbcert Require Export Orders Monomials.

Section MonomialOrders.
  Context {vars : variables} {order : comparable monomial} {admissible : monomial_order order}.
  Implicit Types s t m : monomial.

  Lemma at_most_times m s t : s ≼ t -> m · s ≼ m · t.
  Proof. intros [H| ->]; auto using less_times. Qed.

  Lemma less_times_right m s t : s ≺ t -> s · m ≺ t · m.
  Proof. rewrite !(times_comm _ m). apply less_times. Qed.

  Lemma divides_at_most s t : s ∣ t -> s ≼ t.
  Proof.
    intros [q <-]. rewrite times_comm, <- (times_unity s) at 1. apply at_most_times, unity_least.
  Qed.

  Theorem monomial_induction (P : monomial -> Prop) :
    (forall t, (forall s, s ≺ t -> P s) -> P t) -> forall t, P t.
  Proof.
    intros Hstep t.
    apply (induction_by_measures (fun _ => True) P (map exponent (seq 0 variable_count))); auto.
    intros x y _ _ Hgrows. apply divides_at_most, divides_by_exponents.
    intros i Hi. apply Hgrows, in_map, in_seq. lia.
  Qed.

  Context {term_order : comparable module_term} {compatible : module_order term_order}.
  Implicit Types u v : module_term.

  Lemma at_most_term_times m u v : u ≼ v -> m • u ≼ m • v.
  Proof. intros [H| ->]; auto using less_term_times. Qed.

  Lemma less_term_cancel m u v : m • u ≺ m • v -> u ≺ v.
  Proof.
    intros H. apply NNPP. intros Hnot%not_less. revert H. now apply not_less, at_most_term_times.
  Qed.

  (** Two of the measures, the position and its distance to [rank], keep the position fixed. *)
  Theorem term_induction (rank : N) (P : module_term -> Prop) :
    (forall u, (snd u < rank)%N -> (forall v, (snd v < rank)%N -> v ≺ u -> P v) -> P u) ->
    forall u, (snd u < rank)%N -> P u.
  Proof.
    apply induction_by_measures with
      (measures := (fun u => snd u) :: (fun u => (rank - snd u)%N) ::
                   map (fun i u => exponent i (fst u)) (seq 0 variable_count)).
    intros [s i] [t j] Hi Hj Hgrows.
    assert (i = j) as <-.
    { pose proof (Hgrows _ (or_introl eq_refl)) as Hup.
      pose proof (Hgrows _ (or_intror (or_introl eq_refl))) as Hdown. cbn in *. lia. }
    assert (s ≼ t) as [Hless| ->]; [|left|auto].
    - apply divides_at_most, divides_by_exponents. intros k Hk.
      apply (Hgrows (fun u => exponent k (fst u))). do 2 right.
      apply (in_map (fun i u => exponent i (fst u))), in_seq. lia.
    - apply (less_term_factor _ _ (unity, i)) in Hless.
      unfold term_times in Hless. cbn in Hless. now rewrite !times_unity in Hless.
  Qed.
End MonomialOrders.
