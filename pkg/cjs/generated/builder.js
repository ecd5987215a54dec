var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  default: () => createGlue
});
module.exports = __toCommonJS(stdin_exports);
function createGlue() {
  const FinalizationRegistry = void 0;
  class Engine {
    __destroy_into_raw() {
      const ptr = this.__wbg_ptr;
      this.__wbg_ptr = 0;
      EngineFinalization.unregister(this);
      return ptr;
    }
    free() {
      const ptr = this.__destroy_into_raw();
      wasm.__wbg_engine_free(ptr, 0);
    }
    /**
     * @param {Body} body
     * @param {Circumstances} circumstances
     * @returns {Explanation}
     */
    explain(body, circumstances) {
      const ret = wasm.engine_explain(this.__wbg_ptr, body, circumstances);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * @param {JsonText} condition
     * @param {Body} body
     * @param {Circumstances} circumstances
     * @returns {boolean}
     */
    matches(condition, body, circumstances) {
      const ret = wasm.engine_matches(this.__wbg_ptr, condition, body, circumstances);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return ret[0] !== 0;
    }
    /**
     * @param {string} schema
     * @param {CompileOptions} options
     */
    constructor(schema, options) {
      const ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.engine_new(ptr0, len0, options);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      this.__wbg_ptr = ret[0];
      EngineFinalization.register(this, this.__wbg_ptr, this);
      return this;
    }
    /**
     * @param {Body} body
     * @param {Circumstances} circumstances
     * @returns {Plan}
     */
    plan(body, circumstances) {
      const ret = wasm.engine_plan(this.__wbg_ptr, body, circumstances);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * @returns {Values | Values[]}
     */
    publicSchema() {
      const ret = wasm.engine_publicSchema(this.__wbg_ptr);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * @param {RenderOptions} options
     * @returns {string}
     */
    renderHtml(options) {
      let deferred2_0;
      let deferred2_1;
      try {
        const ret = wasm.engine_renderHtml(this.__wbg_ptr, options);
        var ptr1 = ret[0];
        var len1 = ret[1];
        if (ret[3]) {
          ptr1 = 0;
          len1 = 0;
          throw takeFromExternrefTable0(ret[2]);
        }
        deferred2_0 = ptr1;
        deferred2_1 = len1;
        return getStringFromWasm0(ptr1, len1);
      } finally {
        wasm.__wbindgen_free(deferred2_0, deferred2_1, 1);
      }
    }
    /**
     * @param {Body} body
     * @param {Circumstances} circumstances
     * @returns {ThankYou}
     */
    thankYou(body, circumstances) {
      const ret = wasm.engine_thankYou(this.__wbg_ptr, body, circumstances);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * @param {Body} body
     * @param {Circumstances} circumstances
     * @returns {Verdict}
     */
    verify(body, circumstances) {
      const ret = wasm.engine_verify(this.__wbg_ptr, body, circumstances);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * @returns {Problem[]}
     */
    warnings() {
      const ret = wasm.engine_warnings(this.__wbg_ptr);
      if (ret[3]) {
        throw takeFromExternrefTable0(ret[2]);
      }
      var v1 = getArrayJsValueFromWasm0(ret[0], ret[1]);
      wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
      return v1;
    }
  }
  if (Symbol.dispose) Engine.prototype[Symbol.dispose] = Engine.prototype.free;
  class Renderer {
    __destroy_into_raw() {
      const ptr = this.__wbg_ptr;
      this.__wbg_ptr = 0;
      RendererFinalization.unregister(this);
      return ptr;
    }
    free() {
      const ptr = this.__destroy_into_raw();
      wasm.__wbg_renderer_free(ptr, 0);
    }
    /**
     * @returns {Wire.Text<Wire.About>}
     */
    about() {
      const ret = wasm.renderer_about(this.__wbg_ptr);
      return ret;
    }
    /**
     * Before it is drawn.
     * @param {Wire.Text<Wire.Succession>} succession
     */
    carryOn(succession) {
      const ptr0 = passStringToWasm0(succession, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.renderer_carryOn(this.__wbg_ptr, ptr0, len0);
      if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
      }
    }
    detach() {
      wasm.renderer_detach(this.__wbg_ptr);
    }
    /**
     * @param {Wire.Text<Wire.DraftRequest>} request
     * @returns {Wire.Text<Wire.DraftUpdate>}
     */
    draft(request) {
      const ptr0 = passStringToWasm0(request, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.renderer_draft(this.__wbg_ptr, ptr0, len0);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * Takes over `existing` if a server or an earlier renderer drew it. Returns the form's root.
     * @param {EventTarget} window
     * @param {Document} document
     * @param {Element | null} [existing]
     * @returns {HTMLElement}
     */
    draw(window, document, existing) {
      const ret = wasm.renderer_draw(this.__wbg_ptr, window, document, isLikeNone(existing) ? 0 : addToExternrefTable0(existing));
      return ret;
    }
    /**
     * @param {string} name
     * @returns {boolean}
     */
    hasField(name) {
      const ptr0 = passStringToWasm0(name, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.renderer_hasField(this.__wbg_ptr, ptr0, len0);
      return ret !== 0;
    }
    /**
     * While it is on, nothing is drawn.
     * @param {boolean} is_on
     */
    holdStill(is_on) {
      wasm.renderer_holdStill(this.__wbg_ptr, is_on);
    }
    /**
     * Of a page, among the visible ones.
     * @param {string} page
     * @returns {number | undefined}
     */
    indexOf(page) {
      const ptr0 = passStringToWasm0(page, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.renderer_indexOf(this.__wbg_ptr, ptr0, len0);
      return ret === Number.MAX_SAFE_INTEGER ? void 0 : ret;
    }
    /**
     * @returns {boolean}
     */
    isDone() {
      const ret = wasm.renderer_isDone(this.__wbg_ptr);
      return ret !== 0;
    }
    /**
     * @param {string} schema
     * @param {Wire.Text<Wire.Settings>} settings
     * @param {(effect: Wire.Text<Wire.Effect>, element: HTMLElement) => void} notify
     */
    constructor(schema, settings, notify) {
      let ptr0, len0, ptr1, len1;
      try {
        ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = passStringToWasm0(settings, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len1 = WASM_VECTOR_LEN;
      } catch (e) {
        if (ptr1) {
          wasm.__wbindgen_free(ptr1, len1 * 1, 1);
        }
        if (ptr0) {
          wasm.__wbindgen_free(ptr0, len0 * 1, 1);
        }
        throw e;
      }
      const ret = wasm.renderer_new(ptr0, len0, ptr1, len1, notify);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      this.__wbg_ptr = ret[0];
      RendererFinalization.register(this, this.__wbg_ptr, this);
      return this;
    }
    /**
     * @returns {Wire.Text<Wire.PageInfo>}
     */
    page() {
      const ret = wasm.renderer_page(this.__wbg_ptr);
      return ret;
    }
    /**
     * @param {string} key
     * @param {number} count
     * @param {string} label
     * @returns {string}
     */
    phrase(key, count, label) {
      const val3 = +count;
      let ptr0, len0, ptr1, len1;
      try {
        ptr0 = passStringToWasm0(key, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = passStringToWasm0(label, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len1 = WASM_VECTOR_LEN;
      } catch (e) {
        if (ptr1) {
          wasm.__wbindgen_free(ptr1, len1 * 1, 1);
        }
        if (ptr0) {
          wasm.__wbindgen_free(ptr0, len0 * 1, 1);
        }
        throw e;
      }
      const ret = wasm.renderer_phrase(this.__wbg_ptr, ptr0, len0, val3, ptr1, len1);
      return ret;
    }
    /**
     * Gives the first `synced`, or `null` for a draft that cannot be used.
     * @param {Wire.Text<Wire.Json>} stored
     * @returns {Wire.Text<Wire.Json>}
     */
    restore(stored) {
      const ptr0 = passStringToWasm0(stored, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.renderer_restore(this.__wbg_ptr, ptr0, len0);
      if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
      }
      return takeFromExternrefTable0(ret[0]);
    }
    /**
     * @param {Wire.Text<Wire.Command>} command
     */
    run(command) {
      const ptr0 = passStringToWasm0(command, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.renderer_run(this.__wbg_ptr, ptr0, len0);
      if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
      }
    }
    /**
     * Every answer, for a form that takes this one's place.
     * @returns {Wire.Text<Wire.Json>}
     */
    snapshot() {
      const ret = wasm.renderer_snapshot(this.__wbg_ptr);
      return ret;
    }
    /**
     * @returns {Wire.Text<Wire.Succession>}
     */
    succession() {
      const ret = wasm.renderer_succession(this.__wbg_ptr);
      return ret;
    }
    /**
     * @returns {Wire.Text<Wire.ThankYouReport>}
     */
    thankYou() {
      const ret = wasm.renderer_thankYou(this.__wbg_ptr);
      return ret;
    }
    /**
     * @returns {Wire.Text<Wire.Values>}
     */
    values() {
      const ret = wasm.renderer_values(this.__wbg_ptr);
      return ret;
    }
  }
  if (Symbol.dispose) Renderer.prototype[Symbol.dispose] = Renderer.prototype.free;
  function edit(schema, options, node, edit2) {
    let deferred3_0;
    let deferred3_1;
    try {
      const ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len0 = WASM_VECTOR_LEN;
      const ret = wasm.edit(ptr0, len0, options, node, edit2);
      var ptr2 = ret[0];
      var len2 = ret[1];
      if (ret[3]) {
        ptr2 = 0;
        len2 = 0;
        throw takeFromExternrefTable0(ret[2]);
      }
      deferred3_0 = ptr2;
      deferred3_1 = len2;
      return getStringFromWasm0(ptr2, len2);
    } finally {
      wasm.__wbindgen_free(deferred3_0, deferred3_1, 1);
    }
  }
  function importSchema(source, options) {
    const ptr0 = passStringToWasm0(source, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.importSchema(ptr0, len0, options);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  function isFull() {
    const ret = wasm.isFull();
    return ret !== 0;
  }
  function laterAnswers(schema, options) {
    const ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.laterAnswers(ptr0, len0, options);
    if (ret[3]) {
      throw takeFromExternrefTable0(ret[2]);
    }
    var v2 = getArrayJsValueFromWasm0(ret[0], ret[1]);
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v2;
  }
  function lint(schema, options) {
    const ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.lint(ptr0, len0, options);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  function namesFrom(schema, options, path) {
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.namesFrom(ptr0, len0, options, ptr1, len1);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  function strayTokens(schema, options) {
    const ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.strayTokens(ptr0, len0, options);
    if (ret[3]) {
      throw takeFromExternrefTable0(ret[2]);
    }
    var v2 = getArrayJsValueFromWasm0(ret[0], ret[1]);
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v2;
  }
  function uses(schema, options, node) {
    const ptr0 = passStringToWasm0(schema, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.uses(ptr0, len0, options, node);
    if (ret[3]) {
      throw takeFromExternrefTable0(ret[2]);
    }
    var v2 = getArrayJsValueFromWasm0(ret[0], ret[1]);
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v2;
  }
  function __wbg_get_imports() {
    const import0 = {
      __proto__: null,
      0: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = Intl.DateTimeFormat(getStringFromWasm0(arg0, arg1), arg2);
          return ret;
        }, arguments);
      },
      1: function(arg0, arg1) {
        const ret = Error(getStringFromWasm0(arg0, arg1));
        return ret;
      },
      2: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = Intl.NumberFormat(getStringFromWasm0(arg0, arg1), arg2);
          return ret;
        }, arguments);
      },
      3: function(arg0) {
        const ret = Number(arg0);
        return ret;
      },
      4: function() {
        return handleError(function(arg0, arg1, arg2, arg3) {
          const ret = RegExp(getStringFromWasm0(arg0, arg1), getStringFromWasm0(arg2, arg3));
          return ret;
        }, arguments);
      },
      5: function(arg0, arg1) {
        const ret = String(arg1);
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      6: function(arg0, arg1) {
        const ret = String(arg1);
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      7: function(arg0, arg1) {
        const v = arg1;
        const ret = typeof v === "bigint" ? v : void 0;
        getDataViewMemory0().setBigInt64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? BigInt(0) : ret, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
      },
      8: function(arg0) {
        const v = arg0;
        const ret = typeof v === "boolean" ? v : void 0;
        return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
      },
      9: function(arg0, arg1) {
        const ret = debugString(arg1);
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      10: function(arg0, arg1) {
        const ret = arg0 in arg1;
        return ret;
      },
      11: function(arg0) {
        const ret = typeof arg0 === "bigint";
        return ret;
      },
      12: function(arg0) {
        const ret = typeof arg0 === "function";
        return ret;
      },
      13: function(arg0) {
        const val = arg0;
        const ret = typeof val === "object" && val !== null;
        return ret;
      },
      14: function(arg0) {
        const ret = typeof arg0 === "string";
        return ret;
      },
      15: function(arg0) {
        const ret = arg0 === void 0;
        return ret;
      },
      16: function(arg0, arg1) {
        const ret = arg0 === arg1;
        return ret;
      },
      17: function(arg0, arg1) {
        const ret = arg0 == arg1;
        return ret;
      },
      18: function(arg0, arg1) {
        const obj = arg1;
        const ret = typeof obj === "number" ? obj : void 0;
        getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
      },
      19: function(arg0, arg1) {
        const obj = arg1;
        const ret = typeof obj === "string" ? obj : void 0;
        var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        var len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      20: function(arg0, arg1) {
        throw new Error(getStringFromWasm0(arg0, arg1));
      },
      21: function(arg0) {
        arg0._wbg_cb_unref();
      },
      22: function() {
        return handleError(function(arg0, arg1, arg2, arg3) {
          arg0.addEventListener(getStringFromWasm0(arg1, arg2), arg3);
        }, arguments);
      },
      23: function() {
        return handleError(function(arg0, arg1, arg2, arg3, arg4) {
          arg0.addEventListener(getStringFromWasm0(arg1, arg2), arg3, arg4);
        }, arguments);
      },
      24: function(arg0) {
        const ret = arg0.badInput;
        return ret;
      },
      25: function() {
        return handleError(function(arg0, arg1) {
          const ret = arg0.call(arg1);
          return ret;
        }, arguments);
      },
      26: function() {
        return handleError(function(arg0, arg1, arg2, arg3) {
          const ret = arg0.call(arg1, arg2, arg3);
          return ret;
        }, arguments);
      },
      27: function(arg0) {
        const ret = arg0.checked;
        return ret;
      },
      28: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg0.closest(getStringFromWasm0(arg1, arg2));
          return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        }, arguments);
      },
      29: function(arg0, arg1) {
        const ret = arg0.contains(arg1);
        return ret;
      },
      30: function(arg0, arg1) {
        const ret = arg0.createElement(arg1);
        return ret;
      },
      31: function(arg0) {
        const ret = arg0.detail;
        return ret;
      },
      32: function(arg0) {
        const ret = arg0.done;
        return ret;
      },
      33: function(arg0) {
        const ret = Object.entries(arg0);
        return ret;
      },
      34: function(arg0) {
        const ret = arg0.firstElementChild;
        return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
      },
      35: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg1.format(arg2);
          const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
          const len1 = WASM_VECTOR_LEN;
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
          getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments);
      },
      36: function(arg0) {
        const ret = arg0.getAttributeNames();
        return ret;
      },
      37: function(arg0, arg1, arg2, arg3) {
        const ret = arg1.getAttribute(getStringFromWasm0(arg2, arg3));
        var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        var len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      38: function(arg0) {
        const ret = arg0.getTime();
        return ret;
      },
      39: function(arg0) {
        const ret = arg0.getTimezoneOffset();
        return ret;
      },
      40: function(arg0, arg1) {
        const ret = arg0[arg1 >>> 0];
        return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
      },
      41: function() {
        return handleError(function(arg0, arg1) {
          const ret = Reflect.get(arg0, arg1);
          return ret;
        }, arguments);
      },
      42: function() {
        return handleError(function(arg0, arg1) {
          const ret = Reflect.get(arg0, arg1);
          return ret;
        }, arguments);
      },
      43: function(arg0, arg1) {
        const ret = arg0[arg1 >>> 0];
        return ret;
      },
      44: function(arg0, arg1) {
        const ret = arg0[arg1 >>> 0];
        return ret;
      },
      45: function(arg0, arg1) {
        const ret = arg0[arg1];
        return ret;
      },
      46: function(arg0, arg1) {
        const ret = arg1.hostname;
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      47: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg0.insertBefore(arg1, arg2);
          return ret;
        }, arguments);
      },
      48: function(arg0) {
        let result;
        try {
          result = arg0 instanceof ArrayBuffer;
        } catch (_) {
          result = false;
        }
        const ret = result;
        return ret;
      },
      49: function(arg0) {
        let result;
        try {
          result = arg0 instanceof Uint8Array;
        } catch (_) {
          result = false;
        }
        const ret = result;
        return ret;
      },
      50: function(arg0) {
        const ret = Array.isArray(arg0);
        return ret;
      },
      51: function(arg0) {
        const ret = arg0.isComposing;
        return ret;
      },
      52: function(arg0) {
        const ret = Number.isSafeInteger(arg0);
        return ret;
      },
      53: function(arg0, arg1) {
        const ret = Object.is(arg0, arg1);
        return ret;
      },
      54: function() {
        const ret = Symbol.iterator;
        return ret;
      },
      55: function(arg0) {
        const ret = arg0.keyCode;
        return ret;
      },
      56: function(arg0, arg1) {
        const ret = arg1.key;
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      57: function(arg0) {
        const ret = arg0.length;
        return ret;
      },
      58: function(arg0) {
        const ret = arg0.length;
        return ret;
      },
      59: function(arg0) {
        const ret = arg0.length;
        return ret;
      },
      60: function(arg0, arg1) {
        const ret = arg1.localName;
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      61: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg0.matches(getStringFromWasm0(arg1, arg2));
          return ret;
        }, arguments);
      },
      62: function() {
        const ret = /* @__PURE__ */ new Date();
        return ret;
      },
      63: function(arg0) {
        const ret = new Uint8Array(arg0);
        return ret;
      },
      64: function() {
        return handleError(function(arg0, arg1) {
          const ret = new URL(getStringFromWasm0(arg0, arg1));
          return ret;
        }, arguments);
      },
      65: function() {
        const ret = new Array();
        return ret;
      },
      66: function() {
        const ret = new Object();
        return ret;
      },
      67: function() {
        return handleError(function(arg0, arg1) {
          const ret = new Intl.PluralRules(getStringFromWasm0(arg0, arg1));
          return ret;
        }, arguments);
      },
      68: function(arg0) {
        const ret = arg0.nextElementSibling;
        return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
      },
      69: function(arg0) {
        const ret = arg0.next;
        return ret;
      },
      70: function() {
        return handleError(function(arg0) {
          const ret = arg0.next();
          return ret;
        }, arguments);
      },
      71: function(arg0, arg1, arg2) {
        const ret = arg0.normalize(getStringFromWasm0(arg1, arg2));
        return ret;
      },
      72: function(arg0) {
        const ret = arg0.parentElement;
        return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
      },
      73: function() {
        return handleError(function(arg0, arg1) {
          const ret = JSON.parse(getStringFromWasm0(arg0, arg1));
          return ret;
        }, arguments);
      },
      74: function(arg0) {
        arg0.preventDefault();
      },
      75: function(arg0, arg1, arg2) {
        Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0, arg1), arg2);
      },
      76: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg0.querySelectorAll(getStringFromWasm0(arg1, arg2));
          return ret;
        }, arguments);
      },
      77: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg0.querySelector(getStringFromWasm0(arg1, arg2));
          return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        }, arguments);
      },
      78: function(arg0) {
        const ret = arg0.relatedTarget;
        return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
      },
      79: function() {
        return handleError(function(arg0, arg1, arg2) {
          arg0.removeAttribute(getStringFromWasm0(arg1, arg2));
        }, arguments);
      },
      80: function() {
        return handleError(function(arg0, arg1) {
          const ret = arg0.removeChild(arg1);
          return ret;
        }, arguments);
      },
      81: function() {
        return handleError(function(arg0, arg1, arg2, arg3) {
          arg0.removeEventListener(getStringFromWasm0(arg1, arg2), arg3);
        }, arguments);
      },
      82: function() {
        return handleError(function(arg0, arg1, arg2, arg3, arg4) {
          arg0.removeEventListener(getStringFromWasm0(arg1, arg2), arg3, arg4 !== 0);
        }, arguments);
      },
      83: function(arg0) {
        arg0.remove();
      },
      84: function(arg0, arg1, arg2) {
        const ret = arg1.select(arg2 >>> 0);
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      85: function(arg0, arg1, arg2, arg3) {
        arg0.setAttribute(arg1, getStringFromWasm0(arg2, arg3));
      },
      86: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = Reflect.set(arg0, arg1, arg2);
          return ret;
        }, arguments);
      },
      87: function(arg0, arg1) {
        arg0.capture = arg1 !== 0;
      },
      88: function(arg0, arg1) {
        arg0.className = arg1;
      },
      89: function(arg0, arg1, arg2) {
        arg0[arg1 >>> 0] = arg2;
      },
      90: function(arg0, arg1, arg2) {
        arg0[arg1] = arg2;
      },
      91: function(arg0, arg1) {
        arg0.once = arg1 !== 0;
      },
      92: function(arg0, arg1) {
        arg0.passive = arg1 !== 0;
      },
      93: function(arg0, arg1, arg2) {
        arg0.textContent = arg1 === 0 ? void 0 : getStringFromWasm0(arg1, arg2);
      },
      94: function(arg0, arg1, arg2) {
        arg0.value = getStringFromWasm0(arg1, arg2);
      },
      95: function(arg0) {
        arg0.stopPropagation();
      },
      96: function(arg0) {
        const ret = arg0.target;
        return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
      },
      97: function() {
        return handleError(function(arg0, arg1, arg2) {
          const ret = arg0.test(getStringFromWasm0(arg1, arg2));
          return ret;
        }, arguments);
      },
      98: function(arg0) {
        const ret = arg0.toLowerCase();
        return ret;
      },
      99: function(arg0, arg1) {
        const ret = arg1.type;
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      100: function(arg0) {
        const ret = arg0.validity;
        return ret;
      },
      101: function(arg0, arg1) {
        const ret = arg1.value;
        const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      },
      102: function(arg0) {
        const ret = arg0.value;
        return ret;
      },
      103: function(arg0, arg1) {
        const ret = makeClosure(arg0, arg1, wasm_bindgen_d40c52ec9709a63___convert__closures_____invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_);
        return ret;
      },
      104: function(arg0, arg1) {
        const ret = makeMutClosure(arg0, arg1, wasm_bindgen_d40c52ec9709a63___convert__closures________invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_);
        return ret;
      },
      105: function(arg0) {
        const ret = arg0;
        return ret;
      },
      106: function(arg0, arg1) {
        const ret = getStringFromWasm0(arg0, arg1);
        return ret;
      },
      107: function(arg0) {
        const ret = BigInt.asUintN(64, arg0);
        return ret;
      },
      108: function() {
        const table = wasm.__wbindgen_externrefs;
        table.set(0, void 0);
        table.set(1024, void 0);
        table.set(1025, null);
        table.set(1026, true);
        table.set(1027, false);
      }
    };
    return {
      __proto__: null,
      "6ffed0": import0
    };
  }
  function wasm_bindgen_d40c52ec9709a63___convert__closures_____invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_(arg0, arg1, arg2) {
    wasm.wasm_bindgen_d40c52ec9709a63___convert__closures_____invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_(arg0, arg1, arg2);
  }
  function wasm_bindgen_d40c52ec9709a63___convert__closures________invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_(arg0, arg1, arg2) {
    wasm.wasm_bindgen_d40c52ec9709a63___convert__closures________invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_(arg0, arg1, arg2);
  }
  const EngineFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
  }, unregister: () => {
  } } : new FinalizationRegistry((ptr) => wasm.__wbg_engine_free(ptr, 1));
  const RendererFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
  }, unregister: () => {
  } } : new FinalizationRegistry((ptr) => wasm.__wbg_renderer_free(ptr, 1));
  function addToExternrefTable0(obj) {
    const idx = wasm.__externref_table_alloc();
    wasm.__wbindgen_externrefs.set(idx, obj);
    return idx;
  }
  const CLOSURE_DTORS = typeof FinalizationRegistry === "undefined" ? { register: () => {
  }, unregister: () => {
  } } : new FinalizationRegistry((state) => wasm.__wbindgen_destroy_closure(state.a, state.b));
  function debugString(val) {
    switch (typeof val) {
      // primitive types
      case "number":
      case "boolean":
      case "undefined":
        return `${val}`;
      case "string":
        return JSON.stringify(val);
      case "bigint":
        return `${val}n`;
      case "symbol":
        return val.description !== void 0 ? `Symbol(${val.description})` : "Symbol";
      case "function":
        return typeof val.name === "string" && val.name !== "" ? `Function(${val.name})` : "Function";
      case "object": {
        if (val === null) {
          return "null";
        }
        if (Array.isArray(val)) {
          return "[" + Array.from(val, debugString).join(", ") + "]";
        }
        if (val instanceof Error) {
          return `${val.name}: ${val.message}
${val.stack}`;
        }
        const toStringOutput = toString.call(val);
        const className = /\[object ([^\]]+)\]/.exec(toStringOutput)?.[1];
        if (className === void 0) {
          return toStringOutput;
        }
        if (className === "Object") {
          try {
            return "Object(" + JSON.stringify(val) + ")";
          } catch (_) {
            return "Object";
          }
        }
        return className;
      }
    }
  }
  function getArrayJsValueFromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    const mem = getDataViewMemory0();
    const result = [];
    for (let i = ptr; i < ptr + 4 * len; i += 4) {
      result.push(wasm.__wbindgen_externrefs.get(mem.getUint32(i, true)));
    }
    wasm.__externref_drop_slice(ptr, len);
    return result;
  }
  function getArrayU8FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint8ArrayMemory0().subarray(ptr / 1, ptr / 1 + len);
  }
  let cachedDataViewMemory0 = null;
  function getDataViewMemory0() {
    if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || cachedDataViewMemory0.buffer.detached === void 0 && cachedDataViewMemory0.buffer !== wasm.memory.buffer) {
      cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
    }
    return cachedDataViewMemory0;
  }
  function getStringFromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
  }
  let cachedUint8ArrayMemory0 = null;
  function getUint8ArrayMemory0() {
    if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
      cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
    }
    return cachedUint8ArrayMemory0;
  }
  function handleError(f, args) {
    try {
      return f.apply(this, args);
    } catch (e) {
      const idx = addToExternrefTable0(e);
      wasm.__wbindgen_exn_store(idx);
    }
  }
  function isLikeNone(x) {
    return x === void 0 || x === null;
  }
  function makeClosure(arg0, arg1, f) {
    const state = { a: arg0, b: arg1, cnt: 1 };
    const real = (...args) => {
      state.cnt++;
      try {
        return f(state.a, state.b, ...args);
      } finally {
        real._wbg_cb_unref();
      }
    };
    real._wbg_cb_unref = () => {
      if (--state.cnt === 0) {
        wasm.__wbindgen_destroy_closure(state.a, state.b);
        state.a = 0;
        CLOSURE_DTORS.unregister(state);
      }
    };
    CLOSURE_DTORS.register(real, state, state);
    return real;
  }
  function makeMutClosure(arg0, arg1, f) {
    const state = { a: arg0, b: arg1, cnt: 1 };
    const real = (...args) => {
      state.cnt++;
      const a = state.a;
      state.a = 0;
      try {
        return f(a, state.b, ...args);
      } finally {
        state.a = a;
        real._wbg_cb_unref();
      }
    };
    real._wbg_cb_unref = () => {
      if (--state.cnt === 0) {
        wasm.__wbindgen_destroy_closure(state.a, state.b);
        state.a = 0;
        CLOSURE_DTORS.unregister(state);
      }
    };
    CLOSURE_DTORS.register(real, state, state);
    return real;
  }
  function passStringToWasm0(arg, malloc, realloc) {
    if (realloc === void 0) {
      const buf = cachedTextEncoder.encode(arg);
      const ptr2 = malloc(buf.length, 1) >>> 0;
      getUint8ArrayMemory0().subarray(ptr2, ptr2 + buf.length).set(buf);
      WASM_VECTOR_LEN = buf.length;
      return ptr2;
    }
    let len = arg.length;
    let ptr = malloc(len, 1) >>> 0;
    const mem = getUint8ArrayMemory0();
    let offset = 0;
    for (; offset < len; offset++) {
      const code = arg.charCodeAt(offset);
      if (code > 127) break;
      mem[ptr + offset] = code;
    }
    if (offset !== len) {
      if (offset !== 0) {
        arg = arg.slice(offset);
      }
      ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
      const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
      const ret = cachedTextEncoder.encodeInto(arg, view);
      offset += ret.written;
      ptr = realloc(ptr, len, offset, 1) >>> 0;
    }
    WASM_VECTOR_LEN = offset;
    return ptr;
  }
  function takeFromExternrefTable0(idx) {
    const value = wasm.__wbindgen_externrefs.get(idx);
    wasm.__externref_table_dealloc(idx);
    return value;
  }
  let cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
  cachedTextDecoder.decode();
  const MAX_SAFARI_DECODE_BYTES = 2146435072;
  let numBytesDecoded = 0;
  function decodeText(bytes) {
    numBytesDecoded += bytes.length;
    if (numBytesDecoded >= MAX_SAFARI_DECODE_BYTES) {
      cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
      cachedTextDecoder.decode();
      numBytesDecoded = bytes.length;
    }
    return cachedTextDecoder.decode(bytes);
  }
  const cachedTextEncoder = new TextEncoder();
  if (!("encodeInto" in cachedTextEncoder)) {
    cachedTextEncoder.encodeInto = function(arg, view) {
      const buf = cachedTextEncoder.encode(arg);
      view.set(buf);
      return {
        read: arg.length,
        written: buf.length
      };
    };
  }
  let WASM_VECTOR_LEN = 0;
  let wasmModule, wasmInstance, wasm;
  function __wbg_finalize_init(instance, module2) {
    wasmInstance = instance;
    wasm = instance.exports;
    wasmModule = module2;
    cachedDataViewMemory0 = null;
    cachedUint8ArrayMemory0 = null;
    wasm.__wbindgen_start();
    return wasm;
  }
  async function __wbg_load(module2, imports) {
    if (typeof Response === "function" && module2 instanceof Response) {
      if (!module2.ok) {
        throw new Error(`failed to fetch Wasm: ${module2.status} ${module2.statusText} fetching '${module2.url}'`);
      }
      if (typeof WebAssembly.instantiateStreaming === "function") {
        try {
          return await WebAssembly.instantiateStreaming(module2, imports);
        } catch (e) {
          const validResponse = expectedResponseType(module2.type);
          if (validResponse && module2.headers.get("Content-Type") !== "application/wasm") {
            console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n", e);
          } else {
            throw e;
          }
        }
      }
      const bytes = await module2.arrayBuffer();
      return await WebAssembly.instantiate(bytes, imports);
    } else {
      const instance = await WebAssembly.instantiate(module2, imports);
      if (instance instanceof WebAssembly.Instance) {
        return { instance, module: module2 };
      } else {
        return instance;
      }
    }
    function expectedResponseType(type) {
      switch (type) {
        case "basic":
        case "cors":
        case "default":
          return true;
      }
      return false;
    }
  }
  function initSync(module2) {
    if (wasm !== void 0) return wasm;
    if (module2 !== void 0) {
      if (Object.getPrototypeOf(module2) === Object.prototype) {
        ({ module: module2 } = module2);
      } else {
        console.warn("using deprecated parameters for `initSync()`; pass a single object instead");
      }
    }
    const imports = __wbg_get_imports();
    if (!(module2 instanceof WebAssembly.Module)) {
      module2 = new WebAssembly.Module(module2);
    }
    const instance = new WebAssembly.Instance(module2, imports);
    return __wbg_finalize_init(instance, module2);
  }
  let __wbg_init_promise;
  async function __wbg_init(module_or_path) {
    if (wasm !== void 0) return wasm;
    if (__wbg_init_promise === void 0) {
      __wbg_init_promise = __wbg_init_once(module_or_path);
      __wbg_init_promise.catch(() => {
        __wbg_init_promise = void 0;
      });
    }
    return __wbg_init_promise;
  }
  async function __wbg_init_once(module_or_path) {
    if (module_or_path !== void 0) {
      if (Object.getPrototypeOf(module_or_path) === Object.prototype) {
        ({ module_or_path } = module_or_path);
      } else {
        console.warn("using deprecated parameters for the initialization function; pass a single object instead");
      }
    }
    const imports = __wbg_get_imports();
    if (typeof module_or_path === "string" || typeof Request === "function" && module_or_path instanceof Request || typeof URL === "function" && module_or_path instanceof URL) {
      module_or_path = fetch(module_or_path);
    }
    const { instance, module: module2 } = await __wbg_load(await module_or_path, imports);
    return __wbg_finalize_init(instance, module2);
  }
  return { Engine, Renderer, edit, importSchema, isFull, laterAnswers, lint, namesFrom, strayTokens, uses, initSync, init: __wbg_init, module: () => wasmModule, start: (source) => WebAssembly.instantiate(source, __wbg_get_imports()).then((result) => (__wbg_finalize_init(result.instance ?? result), result.module ?? source)) };
}
