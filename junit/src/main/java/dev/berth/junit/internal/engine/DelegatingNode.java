package dev.berth.junit.internal.engine;

import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/** A node that leaves each step of its life to another. */
interface DelegatingNode extends Node<EngineExecutionContext> {

    Node<EngineExecutionContext> delegate();

    @Override
    default EngineExecutionContext prepare(EngineExecutionContext parent) throws Exception {
        return delegate().prepare(parent);
    }

    @Override
    default SkipResult shouldBeSkipped(EngineExecutionContext context) throws Exception {
        return delegate().shouldBeSkipped(context);
    }

    @Override
    default void around(EngineExecutionContext context, Invocation<EngineExecutionContext> invocation)
            throws Exception {
        delegate().around(context, invocation);
    }

    @Override
    default EngineExecutionContext before(EngineExecutionContext context) throws Exception {
        return delegate().before(context);
    }

    @Override
    default EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        return delegate().execute(context, executor);
    }

    @Override
    default void after(EngineExecutionContext context) throws Exception {
        delegate().after(context);
    }

    @Override
    default void cleanUp(EngineExecutionContext context) throws Exception {
        delegate().cleanUp(context);
    }

    @Override
    default void nodeSkipped(EngineExecutionContext context, TestDescriptor descriptor, SkipResult result) {
        delegate().nodeSkipped(context, descriptor, result);
    }

    @Override
    default void nodeFinished(EngineExecutionContext context, TestDescriptor descriptor, TestExecutionResult result) {
        delegate().nodeFinished(context, descriptor, result);
    }
}
