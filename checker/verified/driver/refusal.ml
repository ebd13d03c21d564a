(* Why a file gets no verdict on its claims. The number is the offset of the byte at fault. *)

exception Malformed of int * string
exception Limit of int * string

let malformed (offset : int) (message : string) : 'a = raise (Malformed (offset, message))
let limit (offset : int) (message : string) : 'a = raise (Limit (offset, message))

(* Both count from 1, and a column counts characters. *)
let line_and_column (text : string) (offset : int) : int * int =
  let advance (line, column) = function
    | '\n' -> (line + 1, 1)
    | '\x80' .. '\xbf' -> (line, column)
    | _ -> (line, column + 1)
  in
  String.fold_left advance (1, 1) (String.sub text 0 (min offset (String.length text)))
