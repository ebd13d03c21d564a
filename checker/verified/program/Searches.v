(** Tests over the items of a list, and over its pairs. *)
From Coq Require Export List Bool.
Import ListNotations.

Lemma all_pass {A} (test : A -> bool) items a :
  forallb test items = true -> In a items -> test a = true.
Proof. rewrite forallb_forall. auto. Qed.

Lemma none_passes {A} (test : A -> bool) items a :
  negb (existsb test items) = true -> In a items -> test a <> true.
Proof.
  rewrite negb_true_iff, <- not_true_iff_false, existsb_exists. eauto.
Qed.

(** Tests each item with each later one. *)
Fixpoint all_pairs {A} (test : A -> A -> bool) (items : list A) :=
  match items with
  | [] => true
  | a :: rest => forallb (test a) rest && all_pairs test rest
  end.

Lemma all_pairs_map {A B} (test : B -> B -> bool) (f : A -> B) items :
  all_pairs test (map f items) = true -> all_pairs (fun a b => test (f a) (f b)) items = true.
Proof.
  induction items as [|a rest IH]; cbn; [auto|]. rewrite !andb_true_iff, !forallb_forall.
  intros [Hfirst Hrest]. auto using in_map.
Qed.

Lemma all_pairs_distinct {A B} (test : A -> A -> bool) (f : A -> B) items :
  (forall a b, test a b = true -> f a <> f b) -> all_pairs test items = true -> NoDup (map f items).
Proof.
  intros Htest. induction items as [|a rest IH]; cbn; [constructor|].
  intros [Hfirst Hrest]%andb_prop.
  constructor; [|auto]. intros (b & E & Hb%(all_pass _ _ _ Hfirst)%Htest)%in_map_iff. auto.
Qed.

Lemma all_pairs_split {A} (test : A -> A -> bool) before a after b :
  all_pairs test (before ++ a :: after) = true ->
  (In b before -> test b a = true) /\ (In b after -> test a b = true).
Proof.
  induction before as [|c before IH]; cbn; intros [Hfirst Hrest]%andb_prop.
  - split; [easy|now apply all_pass].
  - split; [intros [<-|Hb]|]; [|now apply IH..]. apply (all_pass _ _ _ Hfirst), in_elt.
Qed.

Lemma all_pairs_any {A} (test : A -> A -> bool) items a b :
  all_pairs test items = true -> In a items -> In b items ->
  a = b \/ test a b = true \/ test b a = true.
Proof.
  intros H (before & after & ->)%in_split Hb. apply all_pairs_split with (b := b) in H.
  apply in_app_or in Hb. cbn in Hb. tauto.
Qed.

(** Tests each item with each item at another place. *)
Definition all_others {A} (test : A -> A -> bool) := all_pairs (fun a b => test a b && test b a).

Lemma all_others_split {A B} (test : A -> A -> bool) (f : A -> B) items before x after y :
  all_others test items = true -> map f items = before ++ x :: after -> In y (before ++ after) ->
  exists a b, In a items /\ In b items /\ x = f a /\ y = f b /\ test a b = true.
Proof.
  intros H (front & back & -> & <- & (a & rest & -> & <- & <-)%map_eq_cons)%map_eq_app.
  rewrite <- map_app. intros (b & <- & Hb%in_app_or)%in_map_iff.
  apply all_pairs_split with (b := b) in H. rewrite !andb_true_iff in H.
  exists a, b. rewrite !in_app_iff. cbn. tauto.
Qed.
