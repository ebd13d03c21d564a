(** Lists with quick access by number. *)
From Coq Require Import FMapPositive.
From Gbcert Require Export Entries.

Section Tables.
  Context {A : Type}.

  Record table := { absent : A; present : PositiveMap.t A }.

  Definition empty_table default := {| absent := default; present := PositiveMap.empty A |}.

  Definition lookup (t : table) (i : N) : A :=
    match PositiveMap.find (N.succ_pos i) (present t) with Some a => a | None => absent t end.

  Definition store (i : N) (a : A) (t : table) :=
    {| absent := absent t; present := PositiveMap.add (N.succ_pos i) a (present t) |}.

  Fixpoint store_from (first : N) (items : list A) (t : table) :=
    match items with
    | [] => t
    | item :: rest => store_from (N.succ first) rest (store first item t)
    end.

  Definition table_of default items := store_from 0 items (empty_table default).

  Lemma lookup_empty default i : lookup (empty_table default) i = default.
  Proof. unfold lookup. cbn. now rewrite PositiveMap.gempty. Qed.

  Lemma lookup_store i a t j : lookup (store i a t) j = if N.eqb j i then a else lookup t j.
  Proof.
    unfold lookup. cbn. destruct (N.eqb_spec j i) as [->|Hneq]; [now rewrite PositiveMap.gss|].
    rewrite PositiveMap.gso; [reflexivity|]. intros E%(f_equal N.pos).
    rewrite !N.succ_pos_spec in E. lia.
  Qed.

  Lemma lookup_store_from items : forall first t i,
    lookup (store_from first items t) i =
    if (i <? first)%N then lookup t i else entry (lookup t i) items (i - first).
  Proof.
    induction items as [|item rest IH]; intros first t i; cbn [store_from entry].
    - now destruct N.ltb.
    - rewrite IH, lookup_store, N.sub_succ_r.
      destruct (N.ltb_spec i first), (N.ltb_spec i (N.succ first)), (N.eqb_spec i first),
        (N.eqb_spec (i - first) 0); auto; lia.
  Qed.

  Lemma lookup_table_of default items i : lookup (table_of default items) i = entry default items i.
  Proof.
    unfold table_of. rewrite lookup_store_from, lookup_empty, N.sub_0_r.
    destruct (N.ltb_spec i 0); [lia|reflexivity].
  Qed.
End Tables.
Arguments table : clear implicits.
