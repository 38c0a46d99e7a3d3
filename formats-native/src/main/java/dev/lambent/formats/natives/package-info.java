/**
 * Plugins on native decoders, which run in child processes: a plugin gives {@link
 * dev.lambent.formats.natives.DecoderPool} a job, and {@link dev.lambent.formats.natives.ChildWorker} does it. Only code
 * that the worker calls may use LWJGL, its constants aside.
 */
package dev.lambent.formats.natives;
