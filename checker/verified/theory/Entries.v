(** The items of a list, by number. *)
From Gbcert Require Export Fields.

Lemma entry_in {A} (default : A) items i :
  (i < N.of_nat (length items))%N -> In (entry default items i) items.
Proof.
  revert i. induction items as [|a items IH]; intros i Hi; cbn [entry length] in *; [lia|].
  destruct (N.eqb_spec i 0); [now left|right]. apply IH. lia.
Qed.

Lemma in_entry {A} (default : A) items a :
  In a items -> exists i, (i < N.of_nat (length items))%N /\ entry default items i = a.
Proof.
  induction items as [|b items IH]; [easy|]. intros [->|(i & Hi & <-)%IH]; cbn [length].
  - exists 0%N. split; [lia|reflexivity].
  - exists (N.succ i). split; [lia|]. cbn [entry].
    destruct (N.eqb_spec (N.succ i) 0); [lia|]. now rewrite N.pred_succ.
Qed.

Fixpoint numbered {A} (first : N) (items : list A) : list (N * A) :=
  match items with
  | [] => []
  | item :: rest => (first, item) :: numbered (N.succ first) rest
  end.

Lemma numbered_entry {A} (default : A) items : forall first i a,
  In (i, a) (numbered first items) <->
  (first <= i < first + N.of_nat (length items))%N /\ entry default items (i - first) = a.
Proof.
  induction items as [|item rest IH]; intros first i a; cbn [numbered In length entry]; [lia|].
  rewrite IH, pair_equal_spec, N.sub_succ_r. destruct (N.eqb_spec (i - first) 0); intuition lia.
Qed.

Lemma entry_map {A B} (f : A -> B) default items i :
  entry (f default) (map f items) i = f (entry default items i).
Proof. revert i. induction items as [|a rest IH]; intros i; cbn; [|destruct N.eqb]; auto. Qed.

Lemma entry_app {A} (default : A) front back i :
  entry default (front ++ back) i =
  if (i <? N.of_nat (length front))%N then entry default front i
  else entry default back (i - N.of_nat (length front)).
Proof.
  revert i. induction front as [|a front IH]; intros i; cbn [app entry length].
  - destruct (N.ltb_spec i (N.of_nat 0)); [lia|]. f_equal. lia.
  - rewrite IH. destruct (N.eqb_spec i 0), (N.ltb_spec i (N.of_nat (S (length front)))),
      (N.ltb_spec (N.pred i) (N.of_nat (length front))); auto; try lia.
    f_equal. lia.
Qed.

Lemma entry_beyond {A} (default : A) items i :
  (N.of_nat (length items) <= i)%N -> entry default items i = default.
Proof.
  intros H. rewrite <- (app_nil_r items), entry_app.
  destruct (N.ltb_spec i (N.of_nat (length items))); [lia|reflexivity].
Qed.

Lemma entry_default {A} (default other : A) items i :
  (i < N.of_nat (length items))%N -> entry default items i = entry other items i.
Proof.
  revert i. induction items as [|a items IH]; intros i Hi; cbn [entry length] in *; [lia|].
  destruct (N.eqb_spec i 0); [reflexivity|]. apply IH. lia.
Qed.
