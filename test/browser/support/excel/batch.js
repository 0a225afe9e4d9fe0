import { HostError, Unknown } from "./errors";

const PATH = { root: 1, created: 2, method: 3, property: 4, indexer: 5, reference: 6, none: 7 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4 };

const pascal = (name) => name[0].toUpperCase() + name.slice(1);

function member(object, name) {
  if (object === null) throw new HostError("InvalidObjectPath");
  if (!(name in object)) throw new Unknown(name);
  return object[name];
}

function assign(object, name, value) {
  const set = Object.getOwnPropertyDescriptor(object, name)?.set;
  if (!set) throw new Unknown(`setting ${name}`);
  set.call(object, value);
}

/** What office.js needs to find the object again in a later batch. */
function identity(object) {
  if (object === null) return null;
  return { Id: object.Id, _ReferenceId: object._ReferenceId };
}

function loaded(object, names) {
  if (object === null) return null;
  if (!names?.length) throw new Unknown("loading every property");
  if ("items" in object) return { _Items: object.items.map((item) => loaded(item, names)) };
  return { ...identity(object), ...Object.fromEntries(names.map(pascal).map((name) => [name, member(object, name)])) };
}

/**
 * Runs the actions of one batch in order, on the objects under `root`. As in Excel, it stops at the first error and
 * keeps what came before. `before(name)` is told of each call and assignment, and may throw.
 */
export function runBatch({ Actions, ObjectPaths }, root, before) {
  const objects = new Map();

  const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
    Arguments.map((value, i) => (ReferencedObjectPathIds[i] > 0 ? resolve(value) : value));

  function call(parentId, name, argumentInfo) {
    const parent = resolve(parentId);
    const args = argumentsOf(argumentInfo);
    before(name);
    return member(parent, name).apply(parent, args);
  }

  function find({ ObjectPathType: type, Name, ParentObjectPathId: parentId, ArgumentInfo }) {
    if (type === PATH.root) return root;
    if (type === PATH.none) return null;
    if (type === PATH.created) return root.created(Name);
    if (type === PATH.reference) return root.referenced(Name);
    if (type === PATH.property) return member(resolve(parentId), Name);
    return call(parentId, type === PATH.indexer ? "GetItem" : Name, ArgumentInfo);
  }

  function resolve(id) {
    if (!objects.has(id)) objects.set(id, find(ObjectPaths[id]));
    return objects.get(id);
  }

  function perform({ ActionType: type, Name, ObjectPathId: id, ArgumentInfo, QueryInfo }) {
    if (type === ACTION.instantiate) return identity(resolve(id));
    if (type === ACTION.load) return loaded(resolve(id), QueryInfo.Select);
    if (type === ACTION.call) return Name === "_KeepReference" ? undefined : call(id, Name, ArgumentInfo);
    if (type !== ACTION.set) throw new Unknown(`action ${type}`);
    const object = resolve(id);
    before(Name);
    return assign(object, Name, ArgumentInfo.Arguments[0]);
  }

  const Results = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return { Error: { Code: error.code, Message: error.message, ActionIndex }, ProcessedResults: { Results } };
    }
  }
  return { Results };
}
