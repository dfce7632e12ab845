import type { CursorRequest, Handler } from './internals';
import type { KernelExtension, MimeBundle } from './kernel-extension';

/**
 * Offers the requests that come while a user types to the extension first, and then to tslab. The
 * protocol counts positions in code points, and both of those in UTF-16 units.
 */
export function routeEditorRequests(handler: Handler, extension: KernelExtension): void {
  const { handleComplete, handleInspect, handleIsComplete } = handler;

  handler.handleComplete = function (request) {
    const { code } = request;
    const cursor = findCursorIndex(request);
    const completion = extension.complete(code, cursor);
    const reply = completion
      ? {
          status: 'ok',
          matches: completion.matches,
          cursor_start: completion.start,
          cursor_end: cursor,
          metadata: {},
        }
      : handleComplete.call(this, { code, cursor_pos: cursor });
    return {
      ...reply,
      cursor_start: countCodePoints(code.slice(0, reply.cursor_start)),
      cursor_end: countCodePoints(code.slice(0, reply.cursor_end)),
    };
  };

  handler.handleInspect = function (request) {
    const cursor = findCursorIndex(request);
    const help = extension.inspect(request.code, cursor);
    if (help === undefined) return handleInspect.call(this, { ...request, cursor_pos: cursor });

    const hasHelp = help !== '';
    const data: MimeBundle = hasHelp ? { 'text/plain': help } : {};
    return { status: 'ok', found: hasHelp, data, metadata: {} };
  };

  handler.handleIsComplete = function (request) {
    const isComplete = extension.isComplete(request.code);
    if (isComplete === undefined) return handleIsComplete.call(this, request);
    return isComplete ? { status: 'complete' } : { status: 'incomplete', indent: '' };
  };
}

/** Converts a request's cursor from code points to an index into its code. */
function findCursorIndex({ code, cursor_pos }: CursorRequest): number {
  const textBeforeCursor = [...code].slice(0, cursor_pos).join('');
  return textBeforeCursor.length;
}

function countCodePoints(text: string): number {
  return [...text].length;
}
