:- encoding(utf8).
:- module(dprolog_toplevel, []).
/** <module> Starts the swipl of dprolog.swipl.run_swipl

The files and the goal arrive in the environment, as UTF-8 in hexadecimal, so that they are data and mean
the same under any locale.
*/
:- use_module(library(lists), [member/2]).
:- use_module(library(utf8), [utf8_codes//1]).
:- use_module(ext).

:- public start/0.

%!  start is det.
%   Connects, loads the files, and runs the goal if there is one. The exit status is then 0 if it
%   succeeds, 1 if it fails, and 2 if it raises or a file has errors.
start :-
    set_prolog_flag(encoding, utf8),
    forall(member(Stream, [user_input, user_output, user_error]),
           set_stream(Stream, encoding(utf8))),
    catch(prepare, Error, stop(Error)),
    (   setting('DPROLOG_GOAL', Text)
    ->  (   statistics(errors, 0)
        ->  run(Text)
        ;   halt(2)
        )
    ;   true
    ).

prepare :-
    ext_refresh,
    (   setting('DPROLOG_FRESH', _)
    ->  set_prolog_flag(ext_fresh, true)
    ;   true
    ),
    module_property(dprolog_toplevel, file(Here)),
    file_directory_name(Here, Folder),
    asserta(user:file_search_path(dprolog, Folder)),
    use_module(user:dprolog(ext)),
    use_module(user:dprolog(commands)),
    forall(( setting('DPROLOG_FILES', Text),
             term_string(Files, Text),
             member(File, Files)
           ),
           load_files(user:File, [])).

run(Text) :-
    (   catch(( term_string(Goal, Text, [module(user)]), user:Goal ), Error, stop(Error))
    ->  halt(0)
    ;   format(user_error, "dprolog: the goal failed: ~s~n", [Text]),
        halt(1)
    ).

stop(unwind(Reason)) :-
    !,
    throw(unwind(Reason)).
stop(Error) :-
    (   Error = error(_, _)
    ->  print_message(error, Error)
    ;   print_message(error, unhandled_exception(Error))
    ),
    halt(2).

setting(Name, Text) :-
    getenv(Name, Encoded),
    unsetenv(Name),
    atom_codes(Encoded, Digits),
    hexadecimal_bytes(Digits, Bytes),
    phrase(utf8_codes(Codes), Bytes),
    !,
    string_codes(Text, Codes).

hexadecimal_bytes([], []).
hexadecimal_bytes([High, Low|Digits], [Byte|Bytes]) :-
    number_codes(Byte, [0'0, 0'x, High, Low]),
    hexadecimal_bytes(Digits, Bytes).
