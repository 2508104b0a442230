import type { Pointer } from '../../../platform/ffi';
import { GL } from '../../../platform/gl/gl';
import { checkCount, checkEnum, refusal } from './checks';
import type { FeedbackInfo } from './objects';
import type { Calls, Session } from './session';

function syncCalls(session: Session): Calls {
  const { native } = session;
  const syncs = session.objects.Sync;
  const pointerOf = (sync: number): Pointer => syncs.infoOf(sync).pointer;
  let count = 0;
  return {
    fenceSync(condition, flags): number {
      const pointer: Pointer = native.fenceSync(condition, flags);
      return pointer ? syncs.add(++count, { pointer }) : 0;
    },
    isSync: (sync: number) => syncs.has(sync),
    deleteSync(sync: number): void {
      if (syncs.has(sync)) native.deleteSync(pointerOf(sync));
      syncs.delete(sync);
    },
    clientWaitSync: (sync, flags, timeout) =>
      // Without a flush, a wait for commands that the driver still holds would never end.
      native.clientWaitSync(pointerOf(sync), flags | GL.SYNC_FLUSH_COMMANDS_BIT, timeout),
    waitSync: (sync, flags, timeout) => native.waitSync(pointerOf(sync), flags, timeout),
    getSynciv: (sync, name) =>
      session.ask(native.getSynciv, pointerOf(sync), checkCount('The parameter', name), 1, null),
  };
}

/** Transform feedback, which pauses while another draws. */
function feedbackCalls(session: Session): Calls {
  const { native, state, objects, driver } = session;
  const defaultFeedback = session.feedback;
  const binding = state.track('ignored', [0], (object) =>
    native.bindTransformFeedback(GL.TRANSFORM_FEEDBACK, object),
  );

  state.activities.push({
    interrupt(): void {
      if (session.feedback.status !== 'active') return;
      if (driver.has('pauseTransformFeedback')) return void native.pauseTransformFeedback();
      native.endTransformFeedback();
      session.feedback.status = 'ended';
    },
    proceed: () => session.feedback.status === 'active' && native.resumeTransformFeedback(),
  });

  function become(status: FeedbackInfo['status'], act: () => unknown): void {
    if (state.accepts(act)) session.feedback.status = status;
  }

  function note(object: number): void {
    binding.note(object);
    session.feedback = objects.TransformFeedback.get(object) ?? defaultFeedback;
  }

  return {
    ...session.lifeCycle<FeedbackInfo>(
      'TransformFeedback',
      () => ({ status: 'ended' }),
      (object, { status }) => {
        if (status !== 'ended') throw refusal('delete the object', 'its feedback has not ended');
        if (object === binding.value) note(0);
      },
    ),
    bindTransformFeedback(target, object: number): void {
      checkEnum('The target', target, [GL.TRANSFORM_FEEDBACK]);
      if (session.feedback.status === 'active') return state.raise(GL.INVALID_OPERATION);
      native.bindTransformFeedback(target, object);
      note(object);
    },
    beginTransformFeedback: (mode) => become('active', () => native.beginTransformFeedback(mode)),
    pauseTransformFeedback: () => become('paused', () => native.pauseTransformFeedback()),
    resumeTransformFeedback: () => become('active', () => native.resumeTransformFeedback()),
    endTransformFeedback: () => become('ended', () => native.endTransformFeedback()),
  };
}

/** Queries and what else goes on across several calls: conditional rendering, feedback and fences. */
export function queryCalls(session: Session): Calls {
  const { native, state } = session;
  let condition: { query: number; mode: number } | undefined;
  state.activities.push({
    interrupt: () => condition && native.endConditionalRender(),
    proceed: () => condition && native.beginConditionalRender(condition.query, condition.mode),
  });

  function endConditionalRender(): void {
    native.endConditionalRender();
    condition = undefined;
  }

  function checkFree(query: number): void {
    if (query === condition?.query) throw refusal('use the query', 'drawing depends on it');
  }

  return {
    ...syncCalls(session),
    ...feedbackCalls(session),
    ...session.lifeCycle(
      'Query',
      () => ({}),
      (query) => query === condition?.query && endConditionalRender(),
    ),
    beginQuery(target, query): void {
      checkFree(query);
      native.beginQuery(target, query);
    },
    beginConditionalRender(query, mode): void {
      const begin = (): unknown => native.beginConditionalRender(query, mode);
      if (state.accepts(begin)) condition = { query, mode };
    },
    endConditionalRender,
  };
}
