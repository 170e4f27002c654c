:- encoding(utf8).
:- module(ext_pipe,
          [ pipe_carrier/2              % +Request, -Reply
          ]).
/** <module> Carries ext/1 over a pipe to a DProlog process

When DProlog started this swipl, the environment variable DPROLOG_PIPE names the two descriptors to
use. Otherwise the first request starts `dprolog serve`, on the store in the flag `dprolog_db` if
that is set.

Each line starts with a tag, so that the reply to an interrupted request is never taken for the
reply to the next.
*/
:- autoload(library(process), [process_create/3]).

:- dynamic connection/2.
:- volatile connection/2.

%!  pipe_carrier(+Request:string, -Reply:string) is det.
%   @error dprolog(connection, Message) if the other end has gone.
pipe_carrier(Request, Reply) :-
    with_mutex(ext_pipe, round_trip(Request, Reply)).

round_trip(Request, Reply) :-
    connected(In, Out),
    flag(ext_pipe_tag, Serial, Serial + 1),
    format(string(Tag), "\x02\~d ", [Serial]),
    catch(( format(Out, "~s~s~n", [Tag, Request]),
            flush_output(Out),
            reply(In, Tag, Reply)
          ),
          error(io_error(_, _), _),
          gone).

reply(In, Tag, Reply) :-
    read_string(In, "\n", "", End, Line),
    (   End == -1
    ->  gone
    ;   string_concat(Tag, Text, Line)
    ->  Reply = Text
    ;   reply(In, Tag, Reply)
    ).

gone :-
    throw(error(dprolog(connection, "the process at the other end of the pipe has gone"), _)).

connected(In, Out) :-
    connection(In, Out),
    !.
connected(In, Out) :-
    open_pipe(In, Out),
    set_stream(In, encoding(utf8)),
    set_stream(In, eof_action(eof_code)),
    set_stream(Out, encoding(utf8)),
    assertz(connection(In, Out)).

open_pipe(In, Out) :-
    getenv('DPROLOG_PIPE', Descriptors),
    !,
    unsetenv('DPROLOG_PIPE'),           % a swipl that this one starts has no such descriptors
    atomic_list_concat([Replies, Requests], ',', Descriptors),
    open_descriptor(Replies, read, In),
    open_descriptor(Requests, append, Out).
open_pipe(In, Out) :-
    (   current_prolog_flag(dprolog_db, Folder)
    ->  Arguments = ['--db', Folder, serve]
    ;   Arguments = [serve]
    ),
    catch(process_create(path(dprolog), Arguments, [stdin(pipe(Out)), stdout(pipe(In)), process(_)]),
          error(existence_error(_, _), _),
          throw(error(dprolog(connection, "the dprolog command is not on the PATH"), _))).

open_descriptor(Number, Mode, Stream) :-
    atom_concat('/dev/fd/', Number, Path),
    catch(open(Path, Mode, Stream, [type(binary)]), error(_, _), gone),
    set_stream(Stream, type(text)).
